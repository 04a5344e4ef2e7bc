import type { BlockShape, ParityBlock } from '../../block/parity-block'

/** Three flips fail at most three lines of a direction. */
const MOST_LINES = 3

/** The rows, the columns or the diagonals whose checks fail. */
export class FailingLines {
  readonly lines = new Int32Array(MOST_LINES)
  count = 0
  /** The XOR of the lines' numbers. Flips that share a line cancel in it, so it is also the XOR over the flips. */
  sum = 0

  constructor(
    private readonly block: ParityBlock,
    private readonly firstCheck: number,
    private readonly checks: number,
  ) {}

  /** Reads the block's syndrome. Returns false if too many lines fail. */
  read(): boolean {
    const { block, firstCheck, checks } = this
    this.count = this.sum = 0
    let line = block.nextFailure(firstCheck) - firstCheck
    while (line >= 0 && line < checks) {
      if (this.count === MOST_LINES) return false
      this.lines[this.count++] = line
      this.sum ^= line
      line = block.nextFailure(firstCheck + line + 1) - firstCheck
    }
    return true
  }
}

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
