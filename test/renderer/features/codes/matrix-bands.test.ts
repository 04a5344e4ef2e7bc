import { expect, it } from 'vitest'
import { withIdentity } from '@shared/codes/linear/parity-check'
import { matrixBands } from '@renderer/features/codes/parts/matrix-bands'

it.each([4, 48, 49, 129, 992])('draws every entry of a matrix of 32 rows and %i data bits once', (k) => {
  const bands = matrixBands(withIdentity(new Array(k).fill((1 << 31) | 3), 32))
  const cells = (kind) =>
    bands
      .map(({ paths }) => paths[kind])
      .join('')
      .split('M').length - 1
  expect(['data', 'check', 'zero'].map(cells)).toEqual([3 * k, 32, 29 * k + 31 * 32])
  expect(bands.every(({ columns }) => columns > 0 && columns <= 80)).toBe(true)
})
