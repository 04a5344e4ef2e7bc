import { expect, it } from 'vitest'
import { setPositions } from '@shared/base/math/bits'
import { choose } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { bitsAt, countOutcomes, Trial } from '../trial'

const rectangular = (rows: number, columns: number, extended = false) =>
  createCode(`rectangular:rows=${rows},columns=${columns},extended=${extended}`).codec

it('has the rate of Table I of Imran, Al-Ars and Gaydadjiev', () => {
  const { n, k } = rectangular(32, 16)
  expect((100 * k) / n).toBeCloseTo(91.43, 2)
})

it('draws each check at the end of its line', () => {
  const codec = rectangular(2, 3, true)
  expect(codec.grid).toEqual({ rows: 3, columns: 4, cells: [0, 1, 2, 4, 5, 6, 3, 7, 8, 9, 10, 11] })
  expect(setPositions(new Trial(codec, bitsAt(6, [3])).word)).toEqual([3, 7, 8, 11])
})

const shapes = [
  [1, 1],
  [4, 8],
  [2, 35],
  [33, 1],
]

it.each(shapes)('is misled at %i×%i only by two of a data bit and its two checks', (rows, columns) => {
  const codec = rectangular(rows, columns)
  const { n, k } = codec
  expect(countOutcomes(codec, 1)).toEqual([n, 0, 0])
  expect(countOutcomes(codec, 2)).toEqual([0, choose(n, 2) - 3 * k, 3 * k])
})

it.each(shapes)(
  'is misled at %i×%i, once extended, only by three corners of a rectangle',
  (rows, columns) => {
    const codec = rectangular(rows, columns, true)
    const silent = 4 * choose(rows + 1, 2) * choose(columns + 1, 2)
    expect(countOutcomes(codec, 1)).toEqual([codec.n, 0, 0])
    expect(countOutcomes(codec, 2)).toEqual([0, choose(codec.n, 2), 0])
    expect(countOutcomes(codec, 3)).toEqual([0, choose(codec.n, 3) - silent, silent])
  },
)
