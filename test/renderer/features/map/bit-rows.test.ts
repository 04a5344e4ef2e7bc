import { rowsToShow } from '@renderer/features/map/bit-rows'
import { expect, it } from 'vitest'

it('shows all of a short word, and the rows that matter of a long one', () => {
  expect(rowsToShow(9, [])).toEqual([0])
  expect(rowsToShow(72, [70])).toEqual([0, 32, 64])
  expect(rowsToShow(8000, [7999, 40, 41])).toEqual([32, 7968])
  expect(rowsToShow(8000, [])).toEqual([0])
})
