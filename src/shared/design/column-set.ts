import { popCount } from '@shared/base/math/bits'
import type { Random } from '@shared/base/math/random'
import { type ParityCheck, withIdentity } from '@shared/codes/linear/parity-check'

/** Tables hold an entry for each syndrome. */
export const MOST_CHECK_BITS = 16

export interface CodeSize {
  k: number
  checkBits: number
}

/** The columns of H = [P | I], with counts that follow the change of one column in n steps. */
export class ColumnSet {
  readonly k: number
  readonly rows: number
  readonly columns: Int32Array
  /** By syndrome: 1 if it is a column. */
  readonly holds: Uint8Array
  /** By syndrome: the pairs of columns that sum to it. */
  readonly pairs: Int32Array
  /** Sets of three columns that sum to zero. */
  threeCycles = 0
  /** The two-input gates that compute the syndrome: the ones in P. */
  xorGates: number
  /** Two pairs with one sum. Four columns that sum to zero split into two pairs in three ways. */
  private twins = 0

  constructor({ columns, checkPositions }: ParityCheck) {
    this.rows = checkPositions.length
    this.k = columns.length - this.rows
    this.columns = Int32Array.from(columns)
    this.holds = new Uint8Array(2 ** this.rows)
    this.pairs = new Int32Array(2 ** this.rows)
    this.xorGates = columns.reduce((ones, column) => ones + popCount(column), -this.rows)
    columns.forEach((column, at) => {
      this.threeCycles += this.pairs[column]
      this.holds[column] = 1
      for (let other = 0; other < at; other++) this.twins += this.pairs[column ^ columns[other]]++
    })
  }

  get fourCycles(): number {
    return this.twins / 3
  }

  replace(at: number, column: number): void {
    const { columns, pairs } = this
    const old = columns[at]
    let { twins } = this
    this.threeCycles -= pairs[old]
    for (let other = 0; other < columns.length; other++) {
      if (other !== at) twins += pairs[column ^ columns[other]]++ - --pairs[old ^ columns[other]]
    }
    this.twins = twins
    this.threeCycles += pairs[column]
    this.xorGates += popCount(column) - popCount(old)
    this.holds[old] = 0
    this.holds[column] = 1
    columns[at] = column
  }

  /** A column that could stand at `at`, or 0 if the one drawn could not. Half of the draws are near the old one. */
  draw(at: number, random: Random, distance: 3 | 4): number {
    const old = this.columns[at]
    const column = random.below(2)
      ? random.int32() >>> (32 - this.rows)
      : old ^ (1 << random.below(this.rows)) ^ ((1 << random.below(this.rows + 1)) >> 1)
    if (this.holds[column]) return 0
    const closesThreeCycle = this.pairs[column] > this.holds[column ^ old]
    return distance === 4 && closesThreeCycle ? 0 : column
  }

  /** The check bits may have changed places, which only reorders the rows. */
  matrix(): ParityCheck {
    const checks = [...this.columns.subarray(this.k)]
    const inRowOrder = (column: number): number =>
      checks.reduce((sum, unit, row) => (column & unit ? sum | (1 << row) : sum), 0)
    return withIdentity([...this.columns.subarray(0, this.k)].map(inRowOrder), this.rows)
  }
}
