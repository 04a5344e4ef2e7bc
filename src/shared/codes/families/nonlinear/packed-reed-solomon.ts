import { type Bits, copyBits, getField, setField, xorField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { galoisField } from '@shared/base/math/galois-field'
import { ReedSolomon } from '../../algebraic/reed-solomon'
import { Status } from '../../contract/codec'
import type { LinearCode } from './linear-code'

/** A Reed-Solomon code on any number of bits. If m does not divide k, the last data symbol is narrower. */
export class PackedReedSolomon implements LinearCode {
  readonly n: number
  readonly symbols: readonly (readonly number[])[]
  readonly code: ReedSolomon
  private readonly values: Int32Array

  constructor(
    readonly k: number,
    t: number,
    m: number,
  ) {
    const dataSymbols = range(Math.ceil(k / m)).map((i) => range(Math.min(m, k - i * m), i * m))
    this.n = k + 2 * t * m
    this.symbols = [...dataSymbols, ...range(2 * t).map((i) => range(m, k + i * m))]
    this.code = new ReedSolomon(galoisField(m), this.symbols.length, dataSymbols.length)
    this.values = new Int32Array(this.symbols.length)
  }

  encode(data: Bits, word: Bits): void {
    const { code, symbols, values } = this
    this.unpack(data, code.k)
    code.encode(values)
    copyBits(data, word, this.k)
    for (let i = code.k; i < code.n; i++) xorField(word, symbols[i][0], symbols[i].length, values[i])
  }

  decode(word: Bits, data: Bits): Status {
    const { code, symbols, values } = this
    copyBits(word, data, this.k)
    this.unpack(word, code.n)
    const errors = code.decode(values)
    if (errors === 0) return Status.Clean
    // Bits that the narrow symbol does not store cannot have been in error.
    if (errors < 0 || values[code.k - 1] >>> symbols[code.k - 1].length !== 0) return Status.Detected
    for (let i = 0; i < errors; i++) {
      const at = code.errata.positions[i]
      if (at < code.k) setField(data, symbols[at][0], symbols[at].length, values[at])
    }
    return Status.Corrected
  }

  private unpack(bits: Bits, count: number): void {
    const { symbols, values } = this
    for (let i = 0; i < count; i++) values[i] = getField(bits, symbols[i][0], symbols[i].length)
  }
}
