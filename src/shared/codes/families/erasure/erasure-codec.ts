import { type Bits, copyBits, flipBit, xorField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type Codec, Status } from '../../contract/codec'
import { createByteTables, multiplyByTables } from '../../linear/byte-tables'
import type { ParityCheck } from '../../linear/parity-check'

export interface ErasureCode extends Pick<Codec, 'guarantees' | 'cautions' | 'flagCautions'> {
  /** Of a SEC or SEC-DED code, with the data bits first. */
  readonly matrix: ParityCheck
}

/**
 * Corrects single errors as any SEC decoder does. The erasure flags are read only when the syndrome is that of
 * no single error, so that false flags cannot spoil such a correction.
 */
export abstract class ErasureCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly dataDependent = false
  readonly usesErasures = true
  readonly matrix: ParityCheck
  readonly guarantees: Codec['guarantees']
  readonly cautions: Codec['cautions']
  readonly flagCautions: Codec['flagCautions']

  protected readonly tables: Int32Array
  /** For each syndrome, the bit whose column it is, or −1. */
  protected readonly bitOf: Int16Array

  constructor({ matrix, guarantees, cautions, flagCautions }: ErasureCode) {
    const { columns, checkPositions } = matrix
    this.n = columns.length
    this.k = this.n - checkPositions.length
    this.dataPositions = range(this.k)
    this.matrix = matrix
    this.guarantees = guarantees
    this.cautions = cautions
    this.flagCautions = flagCautions
    this.tables = createByteTables(columns)
    this.bitOf = new Int16Array(1 << checkPositions.length).fill(-1)
    columns.forEach((column, bit) => (this.bitOf[column] = bit))
  }

  encode(data: Bits, word: Bits): void {
    copyBits(data, word, this.k)
    xorField(word, this.k, this.n - this.k, multiplyByTables(this.tables, word))
  }

  decode(word: Bits, data: Bits, erasures?: Bits): Status {
    copyBits(word, data, this.k)
    const syndrome = multiplyByTables(this.tables, word)
    if (syndrome === 0) return Status.Clean
    const bit = this.bitOf[syndrome]
    if (bit < 0) return this.decodeMultiple(syndrome, data, erasures)
    this.correct(data, bit)
    return Status.Corrected
  }

  /** Mends `data`, which are as read, when more than one bit is wrong. */
  protected abstract decodeMultiple(syndrome: number, data: Bits, erasures?: Bits): Status

  protected correct(data: Bits, bit: number): void {
    if (bit < this.k) flipBit(data, bit)
  }
}
