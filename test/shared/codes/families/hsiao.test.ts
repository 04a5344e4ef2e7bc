import { expect, it } from 'vitest'
import { popCount } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { hsiaoMatrix } from '@shared/codes/families/hsiao/matrix'
import { countOutcomes } from '../trial'

const onesIn = (columns: readonly number[]) => columns.reduce((sum, column) => sum + popCount(column), 0)

it.each([
  [16, 22, 6 + 16 * 3],
  [32, 39, 7 + 32 * 3],
  [64, 72, 8 + 56 * 3 + 8 * 5],
])('gives k=%i a length of %i and %i ones', (k, n, ones) => {
  const { columns } = hsiaoMatrix(k)
  expect([columns.length, onesIn(columns)]).toEqual([n, ones])
})

it('has the fewest rows, the lightest distinct odd columns and balanced rows for every k', () => {
  for (const k of range(512, 1)) {
    const { columns } = hsiaoMatrix(k)
    const n = columns.length
    const rows = n - k
    expect(2 ** (rows - 2)).toBeLessThan(n - 1)
    expect(new Set(columns.filter((column) => popCount(column) % 2 && column < 2 ** rows)).size).toBe(n)
    const oddWeights = [1, 3, 5, 7, 9].flatMap((weight) => Array(choose(rows, weight)).fill(weight))
    expect(onesIn(columns)).toBe(oddWeights.slice(0, n).reduce((a, b) => a + b))
    const rowWeights = range(rows).map((row) => columns.filter((column) => (column >> row) & 1).length)
    expect(Math.max(...rowWeights) - Math.min(...rowWeights)).toBeLessThanOrEqual(1)
  }
})

it('miscorrects four triples for each codeword of weight four, and passes that codeword', () => {
  const { columns } = hsiaoMatrix(32)
  const pairsBySum = Array(128).fill(0)
  columns.forEach((a, i) => columns.slice(0, i).forEach((b) => pairsBySum[a ^ b]++))
  const codewords = pairsBySum.reduce((sum, pairs) => sum + choose(pairs, 2), 0) / 3
  const { codec } = createCode('hsiao:k=32')
  expect(countOutcomes(codec, 2)).toEqual([0, 741, 0])
  expect(countOutcomes(codec, 3)).toEqual([0, 9139 - 4 * codewords, 4 * codewords])
  expect(countOutcomes(codec, 4)).toEqual([0, 82251 - codewords, codewords])
})
