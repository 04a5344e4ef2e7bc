import type { BlockShape } from '../../block/parity-block'
import { type FailingLines, MOST_LINES } from './failing-lines'

/** The data bits at which two failing lines cross. A bit on three of them is listed once. */
export class Suspects {
  readonly rows = new Int32Array(3 * MOST_LINES ** 2)
  readonly columns = new Int32Array(3 * MOST_LINES ** 2)
  count = 0

  constructor(private readonly shape: BlockShape) {}

  /** h, v and d are the failing rows, columns and diagonals. */
  list(h: FailingLines, v: FailingLines, d: FailingLines): void {
    this.count = 0
    for (let i = 0; i < h.count; i++) {
      for (let j = 0; j < v.count; j++) this.add(h.lines[i], v.lines[j])
    }
    for (let j = 0; j < d.count; j++) {
      for (let i = 0; i < h.count; i++) this.add(h.lines[i], d.lines[j] - h.lines[i])
      for (let i = 0; i < v.count; i++) this.add(d.lines[j] - v.lines[i], v.lines[i])
    }
  }

  private add(row: number, column: number): void {
    if (!inBlock(this.shape, row, column)) return
    for (let i = 0; i < this.count; i++) if (this.rows[i] === row && this.columns[i] === column) return
    this.rows[this.count] = row
    this.columns[this.count++] = column
  }
}

export function inBlock({ rows, columns }: BlockShape, row: number, column: number): boolean {
  return row >= 0 && row < rows && column >= 0 && column < columns
}
