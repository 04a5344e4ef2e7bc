import { type Bits, copyBits, createBits, getField, xorField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type Codec, Status } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { inheritedGuarantees, type LinearCode } from './linear-code'
import { QuadraticForm } from './quadratic-form'

/** Theorem 1 of Wang, Karpovsky and Joshi: the data y, then f(y), then the checks of V over both. */
export class ConcatenatedCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly symbols?: readonly (readonly number[])[]
  readonly dataDependent = true
  readonly guarantees: readonly Guarantee[]
  readonly cautions: readonly string[]
  readonly form: QuadraticForm
  /** (y, f(y)), the data of V. */
  private readonly message: Bits

  constructor(
    readonly linear: LinearCode,
    readonly t: number,
    r: number,
  ) {
    this.n = linear.n
    this.k = linear.k - r
    this.dataPositions = range(this.k)
    this.symbols = linear.symbols
    this.form = new QuadraticForm(this.k, r)
    this.message = createBits(linear.k)
    this.guarantees = inheritedGuarantees(linear, t)
    this.cautions = [
      `Past its guarantee the outcome depends on the data: an error can be silent for up to 1 in ${this.form.maskingOdds} data words, but never for all.`,
    ]
  }

  encode(data: Bits, word: Bits): void {
    const { k, form, message } = this
    copyBits(data, message, k)
    xorField(message, k, form.r, form.evaluate(data))
    this.linear.encode(message, word)
  }

  /**
   * Algorithm 1, except that f is checked even when V blames check bits alone. Without that check, an error
   * that V takes for one in the check bits would be silent for all data.
   */
  decode(word: Bits, data: Bits): Status {
    const { k, form, message } = this
    const status = this.linear.decode(word, message)
    const trusted = status !== Status.Detected && form.evaluate(message) === getField(message, k, form.r)
    copyBits(trusted ? message : word, data, k)
    return trusted ? status : Status.Detected
  }
}
