import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import type { ErrorClass } from '@shared/codes/contract/guarantee'
import { clusterPatterns } from '@shared/codes/patterns/cluster-patterns'
import { patternSets } from '@shared/codes/patterns/error-class'
import { pictureOf } from '@shared/codes/patterns/patch-patterns'
import type { Pattern, PatternSet } from '@shared/codes/patterns/pattern-set'

const grid = { rows: 3, columns: 4, cells: [11, 0, 1, 2, 4, 6, 7, 8, 9] }
const codec = { n: 9, symbols: [[0, 8, 4, 6], [1, 2], [3], [5, 7]], grid }
const toMask = (pattern: Pattern) => pattern.reduce((mask, bit) => mask + 2 ** bit, 0)
const masksWhere = (holds: (bits: number[]) => boolean) =>
  range(511, 1).filter((mask) => holds(range(9).filter((bit) => (mask >> bit) & 1)))
const span = (values: number[]) => Math.max(...values) - Math.min(...values) + 1
const rowOf = (bit: number) => Math.floor(grid.cells[bit] / 4)
const columnOf = (bit: number) => grid.cells[bit] % 4

/** Which of a class's sets holds a pattern, from 1; 0 for none. */
function sizeOf(errors: ErrorClass, bits: number[]) {
  if (!bits.every((bit) => errors.within?.includes(bit) ?? true)) return 0
  switch (errors.kind) {
    case 'flips':
      return bits.length
    case 'burst':
      return span(bits)
    case 'symbols': {
      const damage = codec.symbols
        .map((symbol) => range(symbol.length).filter((at) => bits.includes(symbol[at])))
        .filter((places) => places.length > 0)
      const { flips = 9, burst = 9 } = errors
      return damage.every((places) => places.length <= flips && span(places) <= burst) ? damage.length : 0
    }
    case 'patch':
      return span(bits.map(rowOf)) <= errors.rows && span(bits.map(columnOf)) <= errors.columns
        ? bits.length
        : 0
    case 'listed':
      return Number(errors.patterns.map(toMask).includes(toMask(bits)))
  }
}

/** The set lists these patterns, also in three shares, and draws them uniformly to five standard deviations. */
function expectPatterns(set: PatternSet, expected: number[]) {
  expect(set.count).toBe(expected.length)
  for (const shares of [1, 3]) {
    const masks: number[] = []
    for (const share of range(shares)) {
      let block = 0
      set.forEach(
        (pattern) => masks.push(toMask(pattern)),
        () => block++ % shares === share,
      )
    }
    expect(masks.sort((a, b) => a - b)).toEqual(expected)
  }
  const random = new Random(1)
  const hits = Array(512).fill(0)
  for (let draw = 0; draw < 400 * set.count; draw++) hits[toMask(set.sample(random))]++
  expect(range(512).filter((mask) => hits[mask] > 0)).toEqual(expected)
  expect(hits.filter((count) => count > 0 && Math.abs(count - 400) > 100)).toEqual([])
}

const classes: [ErrorClass, sets: number][] = [
  [{ kind: 'flips', count: 4 }, 4],
  [{ kind: 'flips', count: 0 }, 0],
  [{ kind: 'burst', length: 5 }, 5],
  [{ kind: 'symbols', count: 3 }, 3],
  [{ kind: 'symbols', count: 2, flips: 2 }, 2],
  [{ kind: 'symbols', count: 2, burst: 2 }, 2],
  [{ kind: 'symbols', count: 2, flips: 2, burst: 3 }, 2],
  [{ kind: 'patch', rows: 2, columns: 3 }, 6],
  [{ kind: 'patch', rows: 5, columns: 2, flips: 3 }, 3],
  [{ kind: 'listed', patterns: [[1], [2, 3], [8, 0]] }, 1],
]

describe.each(classes)('%j', (whole, setCount) => {
  it.each([[undefined], [[0, 1, 2, 4, 7, 8]]])(
    'is what a filter over all words finds, within %j',
    (within) => {
      const errors = { ...whole, within }
      const sets = patternSets(errors, codec)
      expect(sets).toHaveLength(setCount)
      sets.forEach((set, i) =>
        expectPatterns(
          set,
          masksWhere((bits) => sizeOf(errors, bits) === i + 1),
        ),
      )
    },
  )
})

it.each([1, 2, 3, 4, 6])('finds the clusters of %i cells that a flood fill finds', (size) => {
  const touch = (a, b) => Math.abs(rowOf(a) - rowOf(b)) <= 1 && Math.abs(columnOf(a) - columnOf(b)) <= 1
  const isCluster = (bits: number[]) => {
    const reached = new Set([bits[0]])
    for (const a of reached) for (const b of bits) if (touch(a, b)) reached.add(b)
    return bits.length === size && reached.size === size
  }
  expectPatterns(clusterPatterns(pictureOf(grid, range(9)), size), masksWhere(isCluster))
})

it('refuses symbol errors for a code without symbols', () => {
  expect(() => patternSets({ kind: 'symbols', count: 1 }, { n: 8 })).toThrow(InputError)
})
