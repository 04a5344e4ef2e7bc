import { expect, it } from 'vitest'
import { relativeHalfWidth } from '@shared/base/math/intervals'
import { expectAgreement, simulate } from '../../../support/simulate'
import { perHour, tenHours, WORDS } from '../formulas'

const atRate = (rate, options) => simulate(tenHours({ part: { upsetRate: perHour(rate) } }), options)

it('keeps its precision where the squares of the weights underflow', async () => {
  const { failure, sdc } = await atRate(1e-90, { precision: 0.02, skip: ['mttf'] })
  // Of 39 bits there are 741 pairs, and 5452 triples that are miscorrected.
  expectAgreement(failure, 10 * WORDS * 741 * 1e-180)
  expectAgreement(sdc, 10 * WORDS * 5452 * 1e-270)
  expect(relativeHalfWidth(failure)).toBeLessThanOrEqual(0.02)
})

it('gives finite bounds for a chance at the edge of what a double holds', async () => {
  const { failure, mttfHours } = await atRate(1e-160)
  expect(failure).toEqual({ value: 0, low: 0, high: 1e-300, bound: 'upper' })
  expect(mttfHours.bound).toBe('lower')
  expect(mttfHours.low).toBeGreaterThan(1e300)
  expect(mttfHours.low).toBeLessThan(Infinity)
})
