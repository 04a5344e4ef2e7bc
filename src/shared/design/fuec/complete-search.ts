import { range } from '@shared/base/math/combinations'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import { allColumns, type Attempt, backtrack, lightestFirst } from './backtrack'
import { checkColumnsOf, checksLast, type Problem } from './problem'
import { type Lightness, limitsToBeat, weigh } from './weights'

/** Works in slices of fixed effort. After each it yields the best matrix so far, and at the end it returns it. */
export type CompleteSearch = Generator<ParityCheck | undefined, ParityCheck | undefined>

/** Finds a matrix if there is any: with the check bits last if it can, and otherwise anywhere. */
export function* findAny(problem: Problem, effort: number): CompleteSearch {
  const { n, r, order } = problem
  const candidates = lightestFirst(allColumns(r))
  const usual = checksLast(problem)
  const last = yield* inSlices(problem, { given: usual.columns, candidates, effort })
  if (last) return { ...usual, columns: last.columns }
  const anywhere = yield* inSlices(problem, { given: new Array<number>(n).fill(0), candidates, effort })
  if (!anywhere) return undefined
  const { columns } = anywhere
  return { columns, checkPositions: range(r).map((row) => order.find((bit) => columns[bit] === 1 << row)!) }
}

/** Branch and bound, among the matrices that have their check bits where `best` has. */
export function* findLightest(
  problem: Problem,
  best: ParityCheck,
  prefer: Lightness,
  effort: number,
): CompleteSearch {
  const fixed = { given: checkColumnsOf(best), candidates: lightestFirst(allColumns(problem.r)), effort }
  for (let from: number[] | undefined; ;) {
    const limits = limitsToBeat(weigh(best), prefer)
    const { end, columns, path } = backtrack(problem, { ...fixed, limits, from })
    if (end === 'exhausted') return best
    if (end === 'found') best = { ...best, columns }
    from = path
    yield best
  }
}

function* inSlices(
  problem: Problem,
  attempt: Attempt,
): Generator<undefined, { columns: number[] } | undefined> {
  let slice = backtrack(problem, attempt)
  for (; slice.end === 'paused'; slice = backtrack(problem, { ...attempt, from: slice.path })) yield
  return slice.end === 'found' ? slice : undefined
}
