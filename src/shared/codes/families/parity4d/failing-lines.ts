import type { ParityBlock } from '../../block/parity-block'

/** Three flips fail at most three lines of a direction. */
export const MOST_LINES = 3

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
