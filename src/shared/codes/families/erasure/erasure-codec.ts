import { type Bits, copyBits, flipBit, getBit, popCount, weight, xorField } from '@shared/base/math/bits'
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

export interface Retry {
  /** Whether only even syndromes, which in a SEC-DED code are those of double errors, get a second try. */
  readonly evenOnly: boolean
  /** The row, and so the check bit, that the second decoder leaves out to be a plain SEC decoder. */
  readonly ignoredRow?: number
}

/** Inverts the erased bits and decodes again: figures 4, 5, 9 and 10 of Evain, Savin and Gherman. */
export class RetryCodec extends ErasureCodec {
  readonly retry: Retry
  private readonly ignored: number

  constructor(code: ErasureCode, retry: Retry) {
    super(code)
    this.retry = retry
    this.ignored = retry.ignoredRow === undefined ? 0 : 1 << retry.ignoredRow
  }

  protected decodeMultiple(first: number, data: Bits, erasures?: Bits): Status {
    if (this.retry.evenOnly && popCount(first) & 1) return Status.Detected
    let syndrome = first
    if (erasures) {
      syndrome ^= multiplyByTables(this.tables, erasures)
      for (let i = 0; i < data.length; i++) data[i] ^= erasures[i]
      // Clears the flags of check bits, which came along with the last element.
      if (this.k & 31) data[data.length - 1] &= ~(-1 << (this.k & 31))
    }
    if ((syndrome & ~this.ignored) === 0) return Status.Corrected
    // Columns have odd weight wherever a row is ignored, so at most one of the two is a column.
    const bit = Math.max(this.bitOf[syndrome], this.bitOf[syndrome ^ this.ignored])
    if (bit < 0) return Status.Detected
    this.correct(data, bit)
    return Status.Corrected
  }
}

/**
 * Of the double errors that have the syndrome, picks the one that the flags point to: figure 6 of Evain, Savin
 * and Gherman. A lone flag need only be on one bit of the pair; among several, both bits need one.
 */
export class SelectCodec extends ErasureCodec {
  protected decodeMultiple(syndrome: number, data: Bits, erasures?: Bits): Status {
    if (!erasures) return Status.Detected
    const lone = weight(erasures) === 1
    let first = -1
    let second = -1
    for (let i = 0; i < erasures.length; i++) {
      for (let rest = erasures[i]; rest !== 0; rest &= rest - 1) {
        const bit = 32 * i + 31 - Math.clz32(rest & -rest)
        const partner = this.bitOf[syndrome ^ this.matrix.columns[bit]]
        const selected = lone ? partner >= 0 : partner > bit && getBit(erasures, partner) === 1
        if (!selected) continue
        if (first >= 0) return Status.Detected
        first = bit
        second = partner
      }
    }
    if (first < 0) return Status.Detected
    this.correct(data, first)
    this.correct(data, second)
    return Status.Corrected
  }
}
