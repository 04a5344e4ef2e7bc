import {
  type Bits,
  clearBits,
  copyBits,
  createBits,
  getField,
  popCount,
  weight,
  xorField,
} from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type Codec, Status } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { inheritedGuarantees, type LinearCode } from './linear-code'
import { QuadraticForm } from './quadratic-form'

/**
 * Theorem 3 of Wang, Karpovsky and Joshi, where U repeats one bit u: the word is u, then a codeword v of V
 * with u added to its first bit, then r copies of u added to f(data of v). Its first k bits are the data.
 */
export class VasilevCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  /** Each bit of U is a symbol of its own. */
  readonly symbols?: readonly (readonly number[])[]
  readonly dataDependent = true
  readonly guarantees: readonly Guarantee[]
  readonly cautions: readonly string[]
  readonly form: QuadraticForm
  /** A word of V, and its data. */
  private readonly inner: Bits
  private readonly message: Bits
  private readonly difference: Bits

  /** r is at least 2t. `beyond` accepts a correction of more than t digits. */
  constructor(
    readonly linear: LinearCode,
    readonly t: number,
    r: number,
    readonly beyond: boolean,
  ) {
    this.n = 1 + linear.n + r
    this.k = 1 + linear.k
    this.dataPositions = range(this.k)
    this.symbols = linear.symbols && [
      [0],
      ...linear.symbols.map((bits) => bits.map((bit) => bit + 1)),
      ...range(r, this.n - r).map((bit) => [bit]),
    ]
    this.form = new QuadraticForm(linear.k, r)
    this.inner = createBits(linear.n)
    this.message = createBits(linear.k)
    this.difference = createBits(this.n)
    this.guarantees = inheritedGuarantees(linear, t)
    this.cautions = [
      beyond
        ? 'Correcting beyond t gives up the nonlinear check: far more errors are silent for all data.'
        : 'Past its guarantee the outcome depends on the data.',
      `Flipping bits 0, 1 and the last ${r} always gives another codeword, so any ${r + 2 - t} of those flips are silent.`,
      ...(linear.k % (2 * r) === 0
        ? []
        : [`As k − 1 is no multiple of ${2 * r}, the nonlinear check is weaker than the published one.`]),
    ]
  }

  encode(data: Bits, word: Bits): void {
    const { linear, form, inner, message } = this
    const u = data[0] & 1
    extractInner(data, message, linear.k)
    linear.encode(message, inner)
    insertInner(u, inner, word, linear.n)
    xorField(word, 1 + linear.n, form.r, -u ^ form.evaluate(message))
  }

  /** Algorithm 2, except that errors in check bits alone are corrected, not flagged. */
  decode(word: Bits, data: Bits): Status {
    const { linear, form, inner, message } = this
    extractInner(word, inner, linear.n)
    const status = linear.decode(inner, message)
    if (status === Status.Detected) return this.flag(word, data)

    const copies = form.r + 1
    const ones = (word[0] & 1) + popCount(getField(word, 1 + linear.n, form.r) ^ form.evaluate(message))
    if (2 * ones === copies) return this.flag(word, data)
    insertInner(2 * ones > copies ? 1 : 0, message, data, linear.k)
    if (status === Status.Clean && ones % copies === 0) return Status.Clean
    return this.beyond || this.distance(word, data) <= this.t ? Status.Corrected : this.flag(word, data)
  }

  private flag(word: Bits, data: Bits): Status {
    copyBits(word, data, this.k)
    return Status.Detected
  }

  /** The digits in which the word differs from the codeword of the data. */
  private distance(word: Bits, data: Bits): number {
    const { difference, symbols } = this
    this.encode(data, difference)
    for (let i = 0; i < difference.length; i++) difference[i] ^= word[i]
    if (!symbols) return weight(difference)
    let digits = 0
    for (let i = 0; i < symbols.length; i++) {
      if (getField(difference, symbols[i][0], symbols[i].length) !== 0) digits++
    }
    return digits
  }
}

/** From (u, v + u), takes `length` bits of v. */
function extractInner(outer: Bits, inner: Bits, length: number): void {
  for (let i = 0, at = 0; at < length; i++, at += 32) {
    inner[i] = getField(outer, at + 1, Math.min(32, length - at))
  }
  inner[0] ^= outer[0] & 1
}

/** Overwrites `outer` with (u, v + u), where v has `length` bits. */
function insertInner(u: number, inner: Bits, outer: Bits, length: number): void {
  clearBits(outer)
  xorField(outer, 0, 2, -u)
  for (let i = 0, at = 0; at < length; i++, at += 32) {
    xorField(outer, at + 1, Math.min(32, length - at), inner[i])
  }
}
