import { expect, it } from 'vitest'
import { drawPoisson } from '@shared/base/math/poisson'
import { Random } from '@shared/base/math/random'
import { countLimits } from '@shared/base/math/count-limits'
import type { RateResult } from '@shared/radiation/rate'
import { upsetRate } from '@main/rates/rate'

const ENERGIES = [5, 12, 15, 20, 30, 50, 100, 200]
const COUNTS = [0, 3, 11, 27, 58, 83, 104, 96]
const BITS = 2 ** 20
/** A flux above E of 1e4 / E. */
const spectrum = { text: 'Energy (MeV),Flux (/cm2/s)\n1e-2,1e6\n1e8,1e-4' }
const rateOf = (counts, more = {}) => {
  const rows = ENERGIES.map((energy, at) => `${energy},1e10,${counts[at]}`)
  const fit = { text: ['Energy (MeV),Fluence (p/cm2),Upsets', ...rows].join('\n') }
  return upsetRate({ spectrum, fit, bits: BITS, ...more }) as Required<RateResult>
}
const near = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share)

// Quantiles of χ², from tables and from SciPy.
it.each([
  [1, 0.025318, 5.5716],
  [10, 4.7954, 18.39],
  [100, 81.364, 121.63],
  [1999, 1912.32, 2088.6],
  [2000, 1913.3, 2089.62],
])('gives %d counts their exact limits', (count, low, high) => {
  near(countLimits(count)[0], low, 4e-5)
  near(countLimits(count)[1], high, 4e-5)
})

// From SciPy's SLSQP on all four parameters, with the deviance as a constraint.
it('finds the likeliest curve, and the profile-likelihood interval of its rate', () => {
  const { weibull, perBitDay, interval, measured } = rateOf(COUNTS)
  for (const [key, value] of Object.entries({
    onset: 10.513,
    width: 22.764,
    power: 1.2919,
    plateau: 0.0094726,
  }))
    near(weibull[key], value, 1e-3)
  near(perBitDay, 3.2866e-7, 1e-3)
  near(interval.low, 2.9498e-7, 1e-3)
  near(interval.high, 3.6512e-7, 1e-3)
  expect(measured[0].low).toBe(0)
  near(measured[0].high, -Math.log(0.025) / (1e10 * BITS), 1e-6)
})

it('has an interval that mostly holds the true rate', () => {
  // With no onset and a power of 2, the rate is 1e4 · plateau · √π / width.
  const truth = (86400 * 1e4 * 1e-14 * Math.sqrt(Math.PI)) / 25
  const random = new Random(15, 0)
  const intervals = Array.from({ length: 12 }, () =>
    rateOf(ENERGIES.map((x) => drawPoisson(random, 1e-4 * BITS * -Math.expm1(-((x / 25) ** 2))))),
  ).map(({ interval }) => interval)
  // Three or more of twelve miss with a chance of 2 %.
  expect(intervals.filter(({ low, high }) => low < truth && truth < high).length).toBeGreaterThan(9)
})

it('widens the interval where runs scatter more than their counts explain', () => {
  const { interval, notes } = rateOf(
    COUNTS.map((count, at) => 1000 * count * (at % 2 ? 1.1 : 0.9)).map(Math.round),
  )
  expect(notes.join()).toMatch(/counts scatter/)
  // The counts alone would give ± 0.3 %.
  expect(interval.high / interval.low).toBeGreaterThan(1.1)
})

it('turns events into flips', () => {
  const { perBitDay, interval, counts } = rateOf(COUNTS, { flipsPerEvent: 2 })
  expect(counts).toBe('events')
  near(perBitDay, 2 * 3.2866e-7, 1e-3)
  near(interval.high, 2 * 3.6512e-7, 1e-3)
  expect(() => rateOf(COUNTS, { counts: 'flips', flipsPerEvent: 2 })).toThrow(/curve of events/)
})
