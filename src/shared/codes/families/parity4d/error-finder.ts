import { type Bits, flipBit, getBit } from '@shared/base/math/bits'
import type { ParityBlock } from '../../block/parity-block'
import { FailingLines, inBlock, Suspects } from './suspects'

/**
 * Explains a syndrome by up to two flips anywhere, which distance 5 makes unique, or else by the only three
 * data flips that fit it. As in the paper, h, v and d are the failing rows, columns and diagonals.
 */
export class ErrorFinder {
  private readonly h: FailingLines
  private readonly v: FailingLines
  private readonly d: FailingLines
  private readonly suspects: Suspects
  private readonly systemCheck: number
  /** The first triple of data bits that fits. */
  private readonly triple = new Int32Array(3)

  constructor(private readonly block: ParityBlock) {
    const { rows, columns, diagonals } = block
    this.h = new FailingLines(block, 0, rows)
    this.v = new FailingLines(block, rows, columns)
    this.d = new FailingLines(block, rows + columns, diagonals)
    this.suspects = new Suspects(block)
    this.systemCheck = rows + columns + diagonals
  }

  /** Takes the result of the block's `check`. Returns false, and leaves the data alone, if nothing fits. */
  correct(failures: number, data: Bits): boolean {
    const { h, v, d } = this
    // One or two data flips fail at least four checks, so these are flips of the check bits themselves.
    if (failures <= 2) return true
    if (!h.read() || !v.read() || !d.read()) return false
    this.suspects.list(h, v, d)
    if (failures <= 5 && this.correctSingle(failures, data)) return true
    // An even number of data flips fails an even number of checks of each kind, and an odd number an odd one.
    const odd = getBit(this.block.syndrome, this.systemCheck)
    if ((h.count & 1) !== odd || (v.count & 1) !== odd || (d.count & 1) !== odd) return false
    if (!odd) return this.correctPair(failures, data)
    return failures === 4 ? this.correctAroundInnocent(data) : this.correctTriple(failures, data)
  }

  /** One data bit, and at most one check bit. */
  private correctSingle(failures: number, data: Bits): boolean {
    const { rows, columns, count } = this.suspects
    for (let i = 0; i < count; i++) {
      const left = failures + this.toggle(rows[i], columns[i])
      this.toggle(rows[i], columns[i])
      if (left > 1) continue
      flipBit(data, this.bitAt(rows[i], columns[i]))
      return true
    }
    return false
  }

  /** Two bits share at most one line, so each is a suspect. */
  private correctPair(failures: number, data: Bits): boolean {
    const { rows, columns, count } = this.suspects
    for (let i = 0; i < count; i++) {
      const left = failures + this.toggle(rows[i], columns[i])
      const last = this.lastBit(left, this.h.sum ^ rows[i], this.v.sum ^ columns[i])
      this.toggle(rows[i], columns[i])
      if (last < 0) continue
      flipBit(data, this.bitAt(rows[i], columns[i]))
      flipBit(data, last)
      return true
    }
    return false
  }

  /**
   * The innocent-bit test. One row, one column and one diagonal fail, but d ≠ h + v. The bit at (h, v) is then
   * the sound corner of a square, and the other three have flipped. The far one lies on d.
   */
  private correctAroundInnocent(data: Bits): boolean {
    const row = this.h.sum
    const column = this.v.sum
    const offset = this.d.sum - row - column
    const side = offset >> 1
    if (offset & 1 || !inBlock(this.block, row + side, column + side)) return false
    flipBit(data, this.bitAt(row + side, column))
    flipBit(data, this.bitAt(row, column + side))
    flipBit(data, this.bitAt(row + side, column + side))
    return true
  }

  /** In every other triple, adjacent or scattered, at least two bits are suspects. */
  private correctTriple(failures: number, data: Bits): boolean {
    const { h, v, d, triple } = this
    const { rows, columns, count } = this.suspects
    let found = false
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < i; j++) {
        const row = h.sum ^ rows[i] ^ rows[j]
        const column = v.sum ^ columns[i] ^ columns[j]
        if (row + column !== (d.sum ^ (rows[i] + columns[i]) ^ (rows[j] + columns[j]))) continue
        const left = failures + this.toggle(rows[i], columns[i]) + this.toggle(rows[j], columns[j])
        const last = this.lastBit(left, row, column)
        this.toggle(rows[i], columns[i])
        this.toggle(rows[j], columns[j])
        if (last < 0) continue
        // Triples that share a syndrome have no bit in common, or two pairs would share one too.
        if (found && last !== triple[0] && last !== triple[1] && last !== triple[2]) return false
        found = true
        triple[0] = this.bitAt(rows[i], columns[i])
        triple[1] = this.bitAt(rows[j], columns[j])
        triple[2] = last
      }
    }
    if (found) for (let i = 0; i < 3; i++) flipBit(data, triple[i])
    return found
  }

  /** The data bit at this place, if its flip accounts for all the failures that are left; otherwise −1. */
  private lastBit(left: number, row: number, column: number): number {
    if (left !== 4 || !inBlock(this.block, row, column)) return -1
    const change = this.toggle(row, column)
    this.toggle(row, column)
    return left + change === 0 ? this.bitAt(row, column) : -1
  }

  /** Changes the syndrome as a flip of this data bit would. Returns the change in the number of failures. */
  private toggle(row: number, column: number): number {
    const { rows, columns } = this.block
    return (
      this.toggleCheck(row) +
      this.toggleCheck(rows + column) +
      this.toggleCheck(rows + columns + row + column) +
      this.toggleCheck(this.systemCheck)
    )
  }

  private toggleCheck(check: number): number {
    flipBit(this.block.syndrome, check)
    return 2 * getBit(this.block.syndrome, check) - 1
  }

  private bitAt(row: number, column: number): number {
    return row * this.block.columns + column
  }
}
