import { type Bits, popCount } from '@shared/base/math/bits'
import { Status } from '../../contract/codec'
import { multiplyByTables } from '../../linear/byte-tables'
import { type ErasureCode, ErasureCodec } from './erasure-codec'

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
