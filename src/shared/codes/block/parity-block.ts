import { z } from 'zod'
import {
  type Bits,
  clearBits,
  copyBits,
  createBits,
  getField,
  popCount,
  xorField,
} from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Grid } from '../contract/codec'
import type { Obstacle } from '../contract/family'

export interface BlockShape {
  rows: number
  columns: number
}

/**
 * A block of data bits, row after row, followed by its even-parity checks: one for each row, one for each
 * column, optionally one for each diagonal (row + column), and optionally one for all the data.
 */
export class ParityBlock implements BlockShape {
  readonly rows: number
  readonly columns: number
  readonly diagonals: number
  readonly overall: boolean
  readonly k: number
  readonly n: number
  /** After `check`, a set bit for each check that fails. */
  readonly syndrome: Bits

  constructor({ rows, columns }: BlockShape, checks: { diagonals: boolean; overall: boolean }) {
    this.rows = rows
    this.columns = columns
    this.diagonals = checks.diagonals ? rows + columns - 1 : 0
    this.overall = checks.overall
    this.k = rows * columns
    this.n = this.k + rows + columns + this.diagonals + Number(checks.overall)
    this.syndrome = createBits(this.n - this.k)
  }

  encode(data: Bits, word: Bits): void {
    const { n, k, syndrome } = this
    copyBits(data, word, k)
    this.sumLines(data)
    for (let i = 0, at = k; at < n; i++, at += 32) xorField(word, at, Math.min(32, n - at), syndrome[i])
  }

  /** Returns the number of checks that fail. */
  check(word: Bits): number {
    const { n, k, syndrome } = this
    this.sumLines(word)
    let failures = 0
    for (let i = 0, at = k; at < n; i++, at += 32) {
      syndrome[i] ^= getField(word, at, Math.min(32, n - at))
      failures += popCount(syndrome[i])
    }
    return failures
  }

  /** The first check at or after `from` that fails, or −1. */
  nextFailure(from: number): number {
    const { syndrome } = this
    for (let i = from >>> 5, mask = -1 << (from & 31); i < syndrome.length; i++, mask = -1) {
      const rest = syndrome[i] & mask
      if (rest !== 0) return 32 * i + 31 - Math.clz32(rest & -rest)
    }
    return -1
  }

  /**
   * Row checks stand right of the data, column checks below, and the overall check in the corner. The
   * diagonal checks run along one more row, and then down one more column.
   */
  grid(): Grid {
    const { rows, columns, diagonals } = this
    const margin = diagonals > 0 ? 2 : 1
    const cell = (row: number, column: number): number => row * (columns + margin) + column
    const cells = [
      ...range(this.k).map((bit) => cell(Math.floor(bit / columns), bit % columns)),
      ...range(rows).map((row) => cell(row, columns)),
      ...range(columns).map((column) => cell(rows, column)),
      ...range(diagonals).map((d) => (d < columns ? cell(rows + 1, d) : cell(d - columns, columns + 1))),
      ...(this.overall ? [cell(rows, columns)] : []),
    ]
    return { rows: rows + margin, columns: columns + margin, cells }
  }

  /** Sets `syndrome` to the check bits of the data, taking up to 32 bits of a row at a time. */
  private sumLines(data: Bits): void {
    const { rows, columns, diagonals, syndrome } = this
    clearBits(syndrome)
    let all = 0
    for (let column = 0; column < columns; column += 32) {
      const width = Math.min(32, columns - column)
      let columnSums = 0
      for (let row = 0; row < rows; row++) {
        const bits = getField(data, row * columns + column, width) | 0
        columnSums ^= bits
        syndrome[row >>> 5] ^= (popCount(bits) & 1) << (row & 31)
        if (diagonals > 0) xorField(syndrome, rows + columns + row + column, width, bits)
      }
      xorField(syndrome, rows + column, width, columnSums)
      all ^= columnSums
    }
    if (this.overall) xorField(syndrome, rows + columns + diagonals, 1, popCount(all))
  }
}

const LONGEST_SIDE = 4096
const MOST_DATA_BITS = 65536

/** The parameters that size a block. */
export const blockSize = {
  rows: z.int().min(1).max(LONGEST_SIDE).default(4).describe('Rows of data bits in a block'),
  columns: z.int().min(1).max(LONGEST_SIDE).default(8).describe('Data bits in a row'),
}

export function oversizedBlock({ rows, columns }: BlockShape): Obstacle<BlockShape> | undefined {
  if (rows * columns <= MOST_DATA_BITS) return undefined
  return {
    reason: `a block has at most ${MOST_DATA_BITS} data bits.`,
    nearest: { rows: Math.floor(MOST_DATA_BITS / columns) },
  }
}
