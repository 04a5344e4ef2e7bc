import type { Random } from '@shared/base/math/random'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import { anneal, geometricCooling, type Walk } from './anneal'
import { type CodeSize, ColumnSet } from './column-set'
import type { Round } from './search'
import { abramsonMatrix, fitsPanchenko, panchenkoMatrix } from './starts'

const STEPS = 400_000
const XOR_GATE = 0.03
/** Passing through matrices with a forbidden 4-cycle frees the walk where nearly every syndrome is taken. */
const FORBIDDEN_CYCLE = 6

/**
 * Changes the columns of a distance-4 matrix and their order, to lower its bad 4-cycles.
 *
 * An adjacent pair lies in a 4-cycle with each other pair of the same sum. Without forbidden cycles, this counts
 * every bad cycle once, but twice if three of its columns are adjacent: that is, if their sum is a column.
 */
export class AdjacentWalk implements Walk {
  private readonly set: ColumnSet
  /** By syndrome: how many runs of two, and of three, adjacent columns sum to it. */
  private readonly runsOfTwo: Int32Array
  private readonly runsOfThree: Int32Array
  private miscorrectedPairs = 0
  private countedTwice = 0
  private forbidden = 0

  constructor(start: ParityCheck) {
    this.set = new ColumnSet(start)
    this.runsOfTwo = new Int32Array(2 ** this.set.rows)
    this.runsOfThree = new Int32Array(2 ** this.set.rows)
    for (let at = 0; at < start.columns.length; at++) {
      this.countTwo(at, 1)
      this.countThree(at, 1)
    }
  }

  energy(): number {
    const { miscorrectedPairs, countedTwice, forbidden, set } = this
    return miscorrectedPairs - countedTwice + FORBIDDEN_CYCLE * forbidden + XOR_GATE * set.xorGates
  }

  score(): number[] | undefined {
    return this.forbidden > 0 ? undefined : [this.miscorrectedPairs - this.countedTwice, this.set.xorGates]
  }

  matrix(): ParityCheck {
    return this.set.matrix()
  }

  move(random: Random): (() => void) | undefined {
    const { k, rows, columns } = this.set
    const at = random.below(k + rows)
    if (at < k && random.below(2)) {
      const old = columns[at]
      const column = this.set.draw(at, random, 4)
      if (!column) return undefined
      this.replace(at, column)
      return () => this.replace(at, old)
    }
    // Data bits stay ahead of check bits.
    const other = at < k ? random.below(k) : k + random.below(rows)
    if (other === at) return undefined
    const reverse = (): void => this.reverse(Math.min(at, other), Math.max(at, other))
    reverse()
    return reverse
  }

  private replace(at: number, column: number): void {
    const { runsOfTwo, runsOfThree, set } = this
    const { columns } = set
    const old = columns[at]
    this.countAround(at, -1)
    for (let other = 0; other < columns.length; other++) {
      if (other === at) continue
      this.miscorrectedPairs += runsOfTwo[column ^ columns[other]] - runsOfTwo[old ^ columns[other]]
    }
    this.countedTwice += runsOfThree[column] - runsOfThree[old]
    set.replace(at, column)
    this.countAround(at, 1)
  }

  /** Only the runs across its two ends change. */
  private reverse(first: number, last: number): void {
    const { columns } = this.set
    this.countAcross(first, -1)
    this.countAcross(last + 1, -1)
    for (let low = first, high = last; low < high; low++, high--) {
      const column = columns[low]
      columns[low] = columns[high]
      columns[high] = column
    }
    this.countAcross(first, 1)
    this.countAcross(last + 1, 1)
  }

  /** The runs that hold both `at` − 1 and `at`. */
  private countAcross(at: number, sign: 1 | -1): void {
    this.countTwo(at - 1, sign)
    this.countThree(at - 2, sign)
    this.countThree(at - 1, sign)
  }

  /** The runs that hold `at`. */
  private countAround(at: number, sign: 1 | -1): void {
    this.countAcross(at, sign)
    this.countTwo(at, sign)
    this.countThree(at, sign)
  }

  private countTwo(first: number, sign: 1 | -1): void {
    const { columns, pairs } = this.set
    if (first < 0 || first + 1 >= columns.length) return
    const sum = columns[first] ^ columns[first + 1]
    this.forbidden += sign > 0 ? this.runsOfTwo[sum]++ : -(--this.runsOfTwo[sum])
    this.miscorrectedPairs += sign * (pairs[sum] - 1)
  }

  private countThree(first: number, sign: 1 | -1): void {
    const { columns, holds } = this.set
    if (first < 0 || first + 2 >= columns.length) return
    const sum = columns[first] ^ columns[first + 1] ^ columns[first + 2]
    this.runsOfThree[sum] += sign
    this.countedTwice += sign * holds[sum]
  }
}

/**
 * Dutta and Touba's conditions, met by annealing in place of their greedy search. The first round starts from a
 * valid code, so one is always found. The length must be below 2^(r−1).
 */
export function daecSearch(size: CodeSize): Round {
  const cyclic = abramsonMatrix(size)
  return (random, index) => {
    const start = fitsPanchenko(size) && index % 4 !== 0 ? panchenkoMatrix(size, random) : cyclic
    return { best: anneal(new AdjacentWalk(start), random, geometricCooling(STEPS, 1.5, 0.05)) }
  }
}
