import { expect, it } from 'vitest'
import { Random } from '@shared/base/math/random'
import { modelOf } from '../../support/simulate'

const scenario = {
  mission: { duration: '1 h' },
  memory: { technology: 'sram', words: 10, wordsPerRow: 4, interleave: 2 },
  code: 'none:k=3',
  scrub: 'none',
  part: {
    upsetRate: '1 /bit/h',
    clusters: [
      { shape: ['X'], weight: 1 },
      { shape: ['X.X', '.X.', 'XX.'], weight: 2 },
    ],
  },
}

it('puts bit b of lane l of group g in column (g·n + b)·interleave + l', () => {
  const [{ plane }] = modelOf(scenario).parts
  const columns = [...Array(12).keys()]
  expect(columns.map((column) => plane.wordAt(1, column))).toEqual([4, 5, 4, 5, 4, 5, 6, 7, 6, 7, 6, 7])
  expect(columns.map((column) => plane.bitAt(1, column))).toEqual([0, 0, 1, 1, 2, 2, 0, 0, 1, 1, 2, 2])
  expect([plane.rowOf(7, 1), plane.columnOf(7, 1), plane.wordAt(2, 6)]).toEqual([1, 9, -1])
})

it('flips every cell at the upset rate, at the edges as in the middle', () => {
  const hours = 10_000
  const faults = []
  const random = new Random(1)
  for (const source of modelOf(scenario).sources) {
    for (let left = source.expected(0, hours); left > 0; left--) source.draw(0, hours, random, faults)
  }
  const flips = new Array(30).fill(0)
  for (const { word, bits } of faults) for (const bit of bits) flips[3 * word + bit]++
  expect(flips).toHaveLength(30)
  for (const count of flips) expect(Math.abs(count - hours)).toBeLessThan(4 * Math.sqrt(hours))
})

it.each([
  ['in a row', 'none:k=3'],
  ['in a tile', 'lpc'],
])('lists what a shape can do to a word %s, as its strikes do it', (_, code) => {
  const { sources } = modelOf({ ...scenario, memory: { ...scenario.memory, words: 16 }, code })
  const strikes = sources.find(({ reach }) => reach > 1)
  const [faults, random] = [[], new Random(1)]
  for (let left = 20_000; left > 0; left--) strikes.draw(0, 1, random, faults)
  const distinct = (patterns) => [...new Set(patterns.map(String))].sort()
  expect(distinct(strikes.kind.footprint.groups())).toEqual(distinct(faults.map(({ bits }) => bits)))
})
