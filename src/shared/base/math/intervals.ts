import type { Estimate, Probability } from './estimate'

/** The normal quantile of a two-sided 95 % interval. */
export const Z95 = 1.959963984540054

/** The score interval of Wilson, "Probable inference, the law of succession, and statistical inference", 1927. */
export function proportion(hits: number, trials: number): Probability {
  const z2 = Z95 ** 2
  const centre = (hits + z2 / 2) / (trials + z2)
  const half = (Z95 * Math.sqrt((hits * (trials - hits)) / trials + z2 / 4)) / (trials + z2)
  if (hits === 0) return { value: 0, low: 0, high: centre + half, bound: 'upper' }
  return { value: hits / trials, low: centre - half, high: hits === trials ? 1 : centre + half }
}

/** The half-width of an interval relative to its value; infinite when nothing was seen. */
export function relativeHalfWidth({ value, low, high }: Probability): number {
  return value > 0 ? (high - low) / 2 / value : Infinity
}

/**
 * The mean of positive samples. The interval is Student's, taken on the logarithm, which suits the skew of
 * lifetimes. The t quantile is the Cornish-Fisher series of Abramowitz and Stegun, 26.7.5.
 */
export function positiveMean(samples: readonly number[]): Estimate {
  const freedom = samples.length - 1
  const value = samples.reduce((sum, x) => sum + x, 0) / samples.length
  const variance = samples.reduce((sum, x) => sum + (x / value - 1) ** 2, 0) / freedom
  const t =
    Z95 + (Z95 ** 3 + Z95) / (4 * freedom) + (5 * Z95 ** 5 + 16 * Z95 ** 3 + 3 * Z95) / (96 * freedom ** 2)
  const factor = Math.exp(t * Math.sqrt(variance / samples.length))
  return { value, low: value / factor, high: value * factor }
}
