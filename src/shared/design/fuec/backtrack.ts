import { popCount } from '@shared/base/math/bits'
import type { Random } from '@shared/base/math/random'
import type { Problem } from './problem'
import { planSteps, type Step, sumPartials } from './steps'
import { SyndromeTable } from './syndrome-table'
import type { Weights } from './weights'

export interface Attempt {
  /** Zero for each column to choose. Either all are zero, or the others include an identity matrix. */
  readonly given: readonly number[]
  /** Every non-zero column, in the order in which to try them. With `limits`, the lightest come first. */
  readonly candidates: Int32Array
  readonly limits?: Weights
  readonly effort: number
  /** Where to go on: the `path` of an attempt that differed only in having looser limits. */
  readonly from?: readonly number[]
}

export interface AttemptOutcome {
  /** `exhausted` proves that no matrix has the given columns and keeps the limits. */
  readonly end: 'found' | 'exhausted' | 'paused'
  readonly columns: number[]
  readonly path: number[]
  readonly work: number
}

/** Stands in a path for the next column of the identity matrix. */
const PIVOT = -1
/** What a visit and a pattern cost, in table look-ups. */
const VISIT_WORK = 20
const PATTERN_WORK = 10

/**
 * The backtracking of Saiz-Adalid et al., figure 3, which skips matrices that only restate others:
 * - Row operations can make each column a sum of earlier ones, or the next column of the identity matrix.
 * - Twins can be put in any order, so theirs are the new pivots and then the candidates in their order.
 */
export function backtrack(
  problem: Problem,
  { given, candidates, limits, effort, from }: Attempt,
): AttemptOutcome {
  const { n, r } = problem
  const table = new SyndromeTable(r)
  const steps = planSteps(problem, given)
  const columns = new Int32Array(n)
  const path = new Array<number>(n).fill(PIVOT)
  const room = Int32Array.from({ length: r }, (_, row) => Math.min(n, limits?.rows[row] ?? n))
  let spare = Math.min(
    limits?.total ?? Infinity,
    room.reduce((a, b) => a + b),
  )
  let fullRows = 0

  function setColumn(bit: number, column: number): void {
    const [changed, ones] = column ? [column, 1] : [columns[bit], -1]
    columns[bit] = column
    for (let rest = changed; rest; rest &= rest - 1, spare -= ones) {
      const row = 31 - Math.clz32(rest & -rest)
      room[row] -= ones
      fullRows = room[row] > 0 ? fullRows & ~(1 << row) : fullRows | (1 << row)
    }
  }

  /** Each later bit that is corrected needs a syndrome that is still free, and a later twin is no lighter. */
  function tooHeavy({ singlesLeft, onlyTwinsLeft }: Step, depth: number, column: number): boolean {
    if (!limits) return false
    const weight = popCount(column)
    const least = onlyTwinsLeft ? weight : 1
    return weight + table.lightest(singlesLeft, least) + least * (n - 1 - depth - singlesLeft) > spare
  }

  function visit(depth: number, rank: number, resuming: boolean): AttemptOutcome['end'] {
    if (r - rank > n - depth) return 'exhausted'
    if (depth === n) return 'found'
    const step = steps[depth]
    const { partials } = step
    sumPartials(step, columns)
    table.work += VISIT_WORK + partials.correct.length + partials.detect.length
    const first = resuming ? from![depth] : step.followsTwin ? path[depth - 1] : PIVOT
    for (let index = rank < r ? first : Math.max(first, 0); index < candidates.length; index++) {
      path[depth] = index
      const onPath = resuming && index === from![depth]
      if (++table.work > effort && !onPath) return pause(depth)
      const column = index === PIVOT ? 1 << rank : candidates[index]
      if ((index !== PIVOT && column >>> rank) || column & fullRows || !table.admits(partials, column))
        continue
      if (tooHeavy(step, depth, column) || !table.take(partials, column)) break
      if (table.free >= step.correctLeft && !tooHeavy(step, depth, column)) {
        setColumn(step.bit, column)
        const end = visit(depth + 1, index === PIVOT ? rank + 1 : rank, onPath && depth + 1 < from!.length)
        if (end !== 'exhausted') return end
        setColumn(step.bit, 0)
      }
      table.release(partials, column)
    }
    return 'exhausted'
  }

  function pause(depth: number): 'paused' {
    path.length = depth + 1
    return 'paused'
  }

  const start = given.filter(Boolean).length
  for (const step of steps.slice(0, start)) {
    sumPartials(step, columns)
    table.take(step.partials, given[step.bit])
    setColumn(step.bit, given[step.bit])
  }
  const setUp = table.work + PATTERN_WORK * (problem.correct.length + problem.detect.length + 20 * n)
  table.work = 0
  const end = room.some((ones) => ones < 0)
    ? 'exhausted'
    : visit(start, start > 0 ? r : 0, from !== undefined)
  return { end, columns: [...columns], path, work: setUp + table.work }
}

/** What it costs to order one candidate, in table look-ups. */
export const CANDIDATE_WORK = 8

/** Every non-zero column of r rows: ascending, or shuffled if there is a random stream. */
export function allColumns(r: number, random?: Random): Int32Array {
  const columns = new Int32Array(2 ** r - 1)
  for (let i = 0; i < columns.length; i++) {
    const j = random ? random.below(i + 1) : i
    columns[i] = columns[j]
    columns[j] = i + 1
  }
  return columns
}

/** A stable counting sort by weight. */
export function lightestFirst(columns: Int32Array): Int32Array {
  const next = new Int32Array(34)
  for (const column of columns) next[popCount(column) + 1]++
  for (let weight = 1; weight < next.length; weight++) next[weight] += next[weight - 1]
  const sorted = new Int32Array(columns.length)
  for (const column of columns) sorted[next[popCount(column)]++] = column
  return sorted
}
