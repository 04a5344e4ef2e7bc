import { type Bits, copyBits, getField, setField, xorField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { rsMiscorrection } from '../../algebraic/miscorrection'
import { ReedSolomon } from '../../algebraic/reed-solomon'
import { type Codec, Status } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { type ErasureOrder, FALSE_FLAGS, type Reach, rsCautions, rsGuarantees } from './guarantees'
import type { SingleSymbolCode } from './single-symbol-code'

/**
 * Lays `interleave` words of a code over GF(2^m) into bits. Symbol i of word w starts at bit m·(interleave·i + w),
 * so a memory device holds one symbol of each word in consecutive bits. Those devices are the codec's `symbols`.
 */
export class RsCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly symbols: readonly (readonly number[])[]
  readonly dataDependent = false
  readonly usesErasures: boolean
  readonly guarantees: readonly Guarantee[]
  readonly cautions: readonly string[]
  readonly flagCautions = [FALSE_FLAGS]

  private readonly m: number
  /** The bits of a device. */
  private readonly width: number
  private readonly values: Int32Array
  private readonly erased: Int32Array

  constructor(
    readonly code: ReedSolomon | SingleSymbolCode,
    readonly interleave: number,
    readonly erasureOrder: ErasureOrder,
  ) {
    const m = (this.m = code.field.m)
    const width = (this.width = m * interleave)
    this.n = code.n * width
    this.k = code.k * width
    this.dataPositions = range(this.k)
    this.symbols = range(code.n).map((i) => range(width, i * width))
    this.usesErasures = code instanceof ReedSolomon
    const reach: Reach = this.usesErasures
      ? { redundancy: code.n - code.k, m, interleave, erasures: erasureOrder }
      : { redundancy: 2, m, interleave }
    this.guarantees = rsGuarantees(reach)
    this.cautions = rsCautions(reach)
    this.values = new Int32Array(code.n)
    this.erased = new Int32Array(code.n)
  }

  encode(data: Bits, word: Bits): void {
    const { code, m, width, values } = this
    copyBits(data, word, this.k)
    for (let offset = 0; offset < width; offset += m) {
      this.unpack(word, offset)
      code.encode(values)
      for (let i = code.k; i < code.n; i++) xorField(word, offset + i * width, m, values[i])
    }
  }

  decode(word: Bits, data: Bits, erasures?: Bits): Status {
    const { code, m, width, values } = this
    copyBits(word, data, this.k)
    let status: Status = Status.Clean
    for (let offset = 0; offset < width; offset += m) {
      this.unpack(word, offset)
      const changed =
        erasures && this.usesErasures ? this.decodeFlagged(erasures, offset) : code.decode(values)
      if (changed < 0) status = Status.Detected
      if (changed <= 0) continue
      if (status === Status.Clean) status = Status.Corrected
      for (let i = 0; i < code.k; i++) setField(data, offset + i * width, m, values[i])
    }
    return status
  }

  miscorrection(wrong: number): number | undefined {
    const { code, m, interleave } = this
    return code instanceof ReedSolomon && interleave === 1
      ? rsMiscorrection(code.n, code.k, 2 ** m, wrong)
      : undefined
  }

  /**
   * Tries the word both with its erasures and without, so flags that are too many, or that explain nothing,
   * leave the result as it would be without them.
   */
  private decodeFlagged(erasures: Bits, offset: number): number {
    const { code, m, width, values, erased } = this
    let count = 0
    for (let i = 0; i < code.n; i++) if (getField(erasures, offset + i * width, m)) erased[count++] = i
    const first = this.erasureOrder === 'first' ? count : 0
    const changed = code.decode(values, erased, first)
    return changed >= 0 || count === 0 ? changed : code.decode(values, erased, count - first)
  }

  private unpack(word: Bits, offset: number): void {
    const { m, width, values } = this
    if (32 % m === 0) {
      // No symbol lies across two elements.
      const mask = (1 << m) - 1
      for (let i = 0, at = offset; i < values.length; i++, at += width)
        values[i] = (word[at >>> 5] >> (at & 31)) & mask
    } else for (let i = 0, at = offset; i < values.length; i++, at += width) values[i] = getField(word, at, m)
  }
}
