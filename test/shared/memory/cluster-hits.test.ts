import { expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { mostFlipsInWord } from '@shared/memory/cluster-hits'
import { ArrayPlane } from '@shared/memory/plane'

const block = (rows, columns) => range(rows).flatMap((row) => range(columns).map((column) => [row, column]))
const plane = (interleave, tile?) => new ArrayPlane({ words: 64, wordsPerRow: 8, interleave }, range(9), tile)

it('gives a word every interleave-th cell of one row', () => {
  expect([1, 2, 4, 8].map((ways) => mostFlipsInWord(plane(ways), block(2, 5)))).toEqual([5, 3, 2, 1])
})

it('gives a tile cells of several rows', () => {
  const tile = { rows: 3, columns: 3, cells: range(9) }
  expect([1, 4].map((ways) => mostFlipsInWord(plane(ways, tile), block(2, 5)))).toEqual([6, 4])
})
