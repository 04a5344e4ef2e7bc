import { describe, expect, it } from 'vitest'
import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { parseAreaErrors } from '@shared/codes/areas/area-errors-text'
import { assertSystematic, withIdentity } from '@shared/codes/linear/parity-check'
import { type CompleteSearch, findAny, findLightest } from '@shared/design/fuec/complete-search'
import { findByRestarts, lighten } from '@shared/design/fuec/heuristics'
import { createProblem, syndromesNeeded } from '@shared/design/fuec/problem'
import { fuecSearch } from '@shared/design/fuec/search'
import { bruteForce, randomControl } from './brute-force'

function finish(search: CompleteSearch) {
  for (;;) {
    const { done, value } = search.next()
    if (done) return value
  }
}

const SIZES = [[2, 2], [3, 2], [3, 3], [4, 3], [5, 3], [1, 4], [2, 4]] // prettier-ignore
const randomCases = range(420).map((index) => {
  const [k, r] = SIZES[index % SIZES.length]
  return { k, r, control: randomControl(new Random(7, 0, index), k + r) }
})
/** Few random sets have a code only with its check bits elsewhere. Here the first three bits leave one syndrome to the rest. */
const awkwardCases = [3, 4, 5].map((k) => ({
  k,
  r: 3,
  control: { correct: parseAreaErrors('flips2@0-2', k + 3), detect: parseAreaErrors('flips1', k + 3) },
}))
const cases = [...randomCases, ...awkwardCases].map(({ k, r, control }, index) => ({
  k,
  r,
  // An effort of 1 pauses the search at nearly every step.
  effort: index % 2 === 0 ? 1 : Infinity,
  problem: createProblem(control, k, r),
  truth: bruteForce(control, k, r),
  name: JSON.stringify({ k, r, control }),
}))

describe('against brute force, on random sets of errors', () => {
  it('finds a code if and only if there is one, with its check bits last if it can', () => {
    const seen = { last: 0, elsewhere: 0, counted: 0, exhausted: 0 }
    for (const { k, r, effort, problem, truth, name } of cases) {
      const matrix = finish(findAny(problem, effort))
      expect(matrix !== undefined, name).toBe(truth.exists())
      const tooFew = syndromesNeeded(problem) > 2 ** r
      if (!matrix) {
        seen[tooFew ? 'counted' : 'exhausted']++
        continue
      }
      assertSystematic(matrix)
      const last = Math.min(...matrix.checkPositions) === k
      expect([truth.accepts(matrix.columns), tooFew, last], name).toEqual([
        true,
        false,
        truth.withChecksLast().length > 0,
      ])
      seen[last ? 'last' : 'elsewhere']++
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThanOrEqual(3)
  })

  it.each(['lightest-matrix', 'lightest-row'] as const)('proves the %s, from the heaviest', (prefer) => {
    for (const { k, r, effort, problem, truth, name } of cases) {
      const cost = (columns: readonly number[]) =>
        prefer === 'lightest-matrix'
          ? columns.reduce((ones, column) => ones + popCount(column), 0)
          : Math.max(...range(r).map((row) => columns.filter((column) => (column >> row) & 1).length))
      const all = truth.withChecksLast().sort((a, b) => cost(a) - cost(b))
      if (all.length === 0) continue
      const heaviest = withIdentity(all.at(-1)!.slice(0, k), r)
      const { columns } = finish(findLightest(problem, heaviest, prefer, effort))!
      expect([truth.accepts(columns), cost(columns)], name).toEqual([true, cost(all[0])])

      const random = new Random(1)
      const lighter = lighten(problem, heaviest, prefer, random, 10_000).columns
      expect(truth.accepts(lighter) && cost(lighter) <= cost(heaviest.columns), name).toBe(true)
      expect(truth.accepts(findByRestarts(problem, random, 100_000)!.columns), name).toBe(true)
    }
  })
})

it('plays a round the same whichever rounds the thread played before', () => {
  const control = { correct: parseAreaErrors('flips1', 72), detect: parseAreaErrors('flips2', 72) }
  const problem = { control, k: 64, r: 8, prefer: 'lightest-matrix' } as const
  const start = finish(findAny(createProblem(control, 64, 8), Infinity))
  const [fresh, used] = [fuecSearch({ ...problem, start }), fuecSearch({ ...problem, start })]
  expect(used(new Random(1), 2).proved).toBeUndefined()
  expect(used(new Random(2), 0)).toEqual(fresh(new Random(2), 0))
})
