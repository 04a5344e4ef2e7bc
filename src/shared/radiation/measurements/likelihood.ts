// A run's count n is Poisson with the mean m = σ(x) · fluence · bits. The fit minimises the deviance,
// D = 2 Σ (m − n + n ln(n / m)). For a given shape, the best plateau makes Σ m = Σ n = N, and t times that plateau
// adds 2N (t − 1 − ln t) to D. So only the three numbers of the shape are searched.
import { chiSquare } from '@shared/base/math/count-limits'
import { Z95 } from '@shared/base/math/intervals'
import { crossSectionAt, type Weibull } from '../weibull'
import { bestShape, PARAMETERS, shapesFor } from './shape'

export interface CountedRun {
  x: number
  count: number
  /** Fluence times bits. */
  exposure: number
}

export interface Likeliest {
  curve: Weibull
  /** The deviance per degree of freedom, where it is more than chance explains. Otherwise 1. */
  dispersion: number
  /** The 95 % profile-likelihood interval of a rate that is in proportion to the plateau, as factors on it. */
  factorsOn(rateOf: (curve: Weibull) => number): [low: number, high: number]
}

const Z_ONE_SIDED = 1.6448536269514722
/** Student's 97.5 % quantile for 1, 2, … degrees of freedom. */
const STUDENT = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447]
/** Above any logarithm of a rate, so that a search is led back among the curves that the counts allow. */
const OUTSIDE = 1e4

export function likeliestCurve(runs: CountedRun[]): Likeliest {
  const seen = runs.filter(({ count }) => count > 0).map(({ x }) => x)
  const shapes = shapesFor(0, Math.min(...seen), Math.max(...seen))
  const total = runs.reduce((sum, { count }) => sum + count, 0)
  const fitAt = (free: number[]): { curve: Weibull; deviance: number } => {
    const shape = shapes(free)
    const means = runs.map(({ x, exposure }) => exposure * crossSectionAt(shape, x))
    const plateau = total / means.reduce((sum, mean) => sum + mean, 0)
    const half = runs.reduce(
      (sum, { count }, at) => sum + (count && count * Math.log(count / (plateau * means[at]))),
      0,
    )
    return { curve: { ...shape, plateau }, deviance: 2 * half }
  }
  const best = bestShape((free) => fitAt(free).deviance)
  const { curve, deviance } = fitAt(best)

  // Runs far below the onset expect nothing, and so are no test of the curve.
  const freedom = runs.filter(({ x }) => x > curve.onset).length - PARAMETERS
  const scattered = freedom > 0 && deviance > chiSquare(Z_ONE_SIDED, freedom)
  const dispersion = scattered ? deviance / freedom : 1
  const allowed = deviance + dispersion * (scattered ? student(freedom) : Z95) ** 2

  const factorsOn: Likeliest['factorsOn'] = (rateOf) => {
    const central = rateOf(curve)
    const farthest = (sign: 1 | -1): number => {
      const cost = (free: number[]): number => {
        const other = fitAt(free)
        const room = allowed - other.deviance
        if (!(room >= 0)) return OUTSIDE - room
        const ratio = Math.max(Number.MIN_VALUE, rateOf(other.curve) / central)
        return -sign * (Math.log(ratio) + logStretch(room / (2 * total), sign))
      }
      // At one of its bounds a parameter hardly responds, so a second search starts further in.
      const inner = best.map((free) => Math.max(-2, Math.min(2, free)))
      return Math.exp(-sign * cost(bestShape(cost, [best, inner])))
    }
    return [farthest(-1), farthest(1)]
  }
  return { curve, dispersion, factorsOn }
}

/** The root of this sign of e^u − 1 − u = excess, by Newton's method. */
function logStretch(excess: number, sign: 1 | -1): number {
  if (excess < 1e-12) return sign * Math.sqrt(2 * excess)
  let u = sign > 0 ? Math.log1p(excess + Math.sqrt(2 * excess)) : -Math.sqrt(2 * excess)
  for (let step = 0; step < 8; step++) u -= (Math.expm1(u) - u - excess) / Math.expm1(u)
  return u
}

/** Past the table, by the series of Abramowitz and Stegun, 26.7.5. */
function student(freedom: number): number {
  return (
    STUDENT[freedom - 1] ??
    Z95 + (Z95 ** 3 + Z95) / (4 * freedom) + (5 * Z95 ** 5 + 16 * Z95 ** 3 + 3 * Z95) / (96 * freedom ** 2)
  )
}
