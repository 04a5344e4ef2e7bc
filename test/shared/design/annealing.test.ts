import { expect, it } from 'vitest'
import { popCount } from '@shared/base/math/bits'
import { forEachCombination, range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { countFourCycles } from '@shared/codes/linear/four-cycles'
import { xorGates } from '@shared/codes/linear/gate-count'
import { ColumnSet } from '@shared/design/column-set'
import { AdjacentWalk } from '@shared/design/daec'
import { fewestThreeCycles } from '@shared/design/detection/search'
import { abramsonMatrix, fitsPanchenko, oddColumnsFirst, panchenkoMatrix } from '@shared/design/starts'

function threeCycles(columns: readonly number[]) {
  let cycles = 0
  forEachCombination(
    columns.length,
    3,
    ([a, b, c]) => (cycles += Number((columns[a] ^ columns[b]) === columns[c])),
  )
  return cycles
}

it('keeps its counts of cycles and gates as columns change', () => {
  const random = new Random(1)
  const set = new ColumnSet(oddColumnsFirst({ k: 16, checkBits: 5 }))
  for (let step = 0; step < 300; step++) {
    const at = random.below(set.k)
    const column = set.draw(at, random, 3)
    if (column) set.replace(at, column)
    const matrix = set.matrix()
    expect([set.threeCycles, set.fourCycles, set.xorGates]).toEqual([
      threeCycles(matrix.columns),
      countFourCycles(matrix).total,
      xorGates(matrix),
    ])
  }
})

it.each([6, 7, 9])(
  'keeps its count of bad cycles through moves and their undoing, with %i rows',
  (checkBits) => {
    const random = new Random(checkBits)
    const walk = new AdjacentWalk(abramsonMatrix({ k: 12, checkBits }))
    const seen = new Set()
    for (let step = 0; step < 1000; step++) {
      const undo = walk.move(random)
      const matrix = walk.matrix()
      const { bad, forbidden } = countFourCycles(matrix)
      expect(walk.score()).toEqual(forbidden > 0 ? undefined : [bad, xorGates(matrix)])
      expect(threeCycles(matrix.columns)).toBe(0)
      if (forbidden > 0) undo?.()
      else seen.add(matrix.columns.join())
    }
    expect(seen.size).toBeGreaterThan(100)
  },
)

it.each(range(13, 4))(
  "gives adjacent pairs syndromes of their own in Abramson's code of %i rows",
  (checkBits) => {
    const n = Math.min(2 ** (checkBits - 1) - 1, 1024)
    const { columns } = abramsonMatrix({ k: n - checkBits, checkBits })
    expect(new Set([0, ...columns, ...range(n - 1).map((at) => columns[at] ^ columns[at + 1])]).size).toBe(
      2 * n,
    )
  },
)

it("gives Panchenko's code distance 4 at its full length", () => {
  for (const checkBits of range(5, 4)) {
    const n = 5 * 2 ** (checkBits - 4)
    const { columns } = panchenkoMatrix({ k: n - checkBits, checkBits }, new Random(checkBits))
    expect([new Set(columns).size, threeCycles(columns)]).toEqual([n, 0])
  }
})

it("finds even weights in codes of distance 4 only up to Panchenko's length, among all matrices of 5 rows", () => {
  const lengths = new Set<number>()
  const extend = (columns: number[], from: number) => {
    if (columns.some((column) => popCount(column) % 2 === 0)) lengths.add(columns.length)
    for (let next = from; next < 32; next++) {
      if (!columns.some((column) => column === next || columns.includes(column ^ next)))
        extend([...columns, next], next + 1)
    }
  }
  extend([1, 2, 4, 8, 16], 3)
  for (const k of range(11, 1)) expect(fitsPanchenko({ k, checkBits: 5 })).toBe(lengths.has(k + 5))
})

it.each(range(11, 1))('knows the fewest 3-cycles among all matrices of 4 rows and %i data bits', (k) => {
  const others = range(16).filter((column) => popCount(column) > 1)
  let fewest = Infinity
  forEachCombination(others.length, k, (chosen) => {
    fewest = Math.min(fewest, threeCycles([1, 2, 4, 8, ...Array.from(chosen, (at) => others[at])]))
  })
  expect(fewestThreeCycles({ k, checkBits: 4 })).toBe(fewest)
})
