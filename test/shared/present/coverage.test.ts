import { expect, it } from 'vitest'
import { formatShare } from '@shared/codes/coverage/wording'

it('rounds a share to the nearest, and a bound on one outwards', () => {
  expect(formatShare(0.000184)).toBe('0.018 %')
  expect(formatShare(0.000184, { round: 'up' })).toBe('0.019 %')
  expect(formatShare(0.999816)).toBe('99.982 %')
  expect(formatShare(0.999816, { round: 'down' })).toBe('99.981 %')
})
