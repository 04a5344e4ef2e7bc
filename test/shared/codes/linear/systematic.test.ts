import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import {
  assertSystematic,
  type ParityCheck,
  syndromeOf,
  withIdentity,
} from '@shared/codes/linear/parity-check'
import { toSystematic } from '@shared/codes/linear/systematic'

describe('toSystematic', () => {
  it('leaves [P | I] as it is', () => {
    const matrix = withIdentity([3, 5, 6, 7], 3)
    expect(toSystematic(matrix.columns, 3)).toEqual(matrix)
  })

  it('takes the preferred check bits, and passes over one that depends on the others', () => {
    expect(toSystematic(range(7, 1), 3, [0, 1, 2, 3])).toEqual({
      columns: range(7, 1),
      checkPositions: [0, 1, 3],
    })
  })

  it('keeps the code, with 32 rows too', () => {
    const random = new Random(1)
    const columns = range(60).map(() => random.int32())
    const matrix = toSystematic(columns, 32) as ParityCheck
    assertSystematic(matrix)
    matrix.columns.forEach((column, position) => {
      const checks = matrix.checkPositions.filter((_, row) => (column >>> row) & 1)
      expect(syndromeOf({ columns, checkPositions: [] }, checks)).toBe(columns[position])
    })
  })

  it('names the first row that is zero or a sum of earlier ones', () => {
    expect(toSystematic([0b1101, 0b0110, 0b0011, 0b1000], 4)).toEqual({ dependentRow: 2 })
    expect(toSystematic([2, 2], 2)).toEqual({ dependentRow: 0 })
  })
})
