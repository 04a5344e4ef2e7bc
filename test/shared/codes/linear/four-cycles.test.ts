import { expect, it } from 'vitest'
import { countFourCycles } from '@shared/codes/linear/four-cycles'

it('classes the seven weight-4 words of the (7,4) Hamming code', () => {
  // In columns: 1247, 1256, 1346, 1357, 2345, 2367 and 4567. Only 1357 has no adjacent pair,
  // and 1256, 2345, 2367 and 4567 are two such pairs.
  const matrix = { columns: [1, 2, 3, 4, 5, 6, 7], checkPositions: [0, 1, 3] }
  expect(countFourCycles(matrix)).toEqual({ total: 7, bad: 6, forbidden: 4 })
})
