import { InputError } from '@shared/base/errors/input-error'
import { between, type DataPoint } from './spectrum'
import { crossSectionAt, forEachThreshold, type Weibull } from './weibull'

/** Cross-sections in cm² per bit: a power law between the points, zero below the first and level above the last. */
export interface Tabulated {
  points: DataPoint[]
}

export type Curve = Weibull | Tabulated

const MOST_POINTS = 1000
/** In ln x. */
const WIDEST_SLICE = 0.002
const FEWEST_SLICES = 16

export function checkPoints(points: DataPoint[]): DataPoint[] {
  if (points.length < 2 || points.length > MOST_POINTS)
    throw new InputError(`Expected from 2 to ${MOST_POINTS} points with upsets. Found ${points.length}.`)
  points.forEach(([x, y], index) => {
    const problem =
      (!(x >= 1e-6 && x <= 1e9) && 'Expected an LET or energy from 1e-6 to 1e9.') ||
      (!(y >= 0 && y <= 1) && 'Expected a cross-section from 0 to 1 cm² per bit.') ||
      (index > 0 && x <= points[index - 1][0] && 'The LET or energy is repeated or out of order.')
    if (problem) throw new InputError(`Point ${index + 1}: ${problem}`)
  })
  if (points.every(([, y]) => y === 0)) throw new InputError('Expected a cross-section above 0.')
  return points
}

export function valueOf(curve: Curve, x: number): number {
  if (!('points' in curve)) return crossSectionAt(curve, x)
  const { points } = curve
  const next = points.findIndex(([place]) => place > x)
  return next < 0 ? points.at(-1)![1] : next === 0 ? 0 : between(points[next - 1], points[next], x)
}

/** Below this there are no upsets. */
export function onsetOf(curve: Curve): number {
  if (!('points' in curve)) return curve.onset
  return curve.points[Math.max(0, curve.points.findIndex(([, y]) => y > 0) - 1)][0]
}

/** The highest cross-section. */
export function plateauOf(curve: Curve): number {
  return 'points' in curve ? Math.max(...curve.points.map(([, y]) => y)) : curve.plateau
}

/**
 * ∫ response(x) dσ(x), where `response` is the rate of a cross-section that steps from 0 to 1 cm² at x. Where a
 * curve falls, dσ is negative. `slices` is for a Weibull curve.
 */
export function sumOverSteps(curve: Curve, response: (x: number) => number, slices?: number): number {
  let sum = 0
  if (!('points' in curve)) {
    forEachThreshold(curve, (threshold, share) => (sum += share * response(threshold)), slices)
    return curve.plateau * sum
  }
  const { points } = curve
  sum = points[0][1] * response(points[0][0])
  for (let index = 1; index < points.length; index++) {
    const [left, right] = [points[index - 1], points[index]]
    const span = Math.log(right[0] / left[0])
    const count = Math.max(FEWEST_SLICES, Math.ceil(span / WIDEST_SLICE))
    const at = (slice: number): number => left[0] * Math.exp((span * slice) / count)
    for (let slice = 0, before = left[1]; slice < count; slice++) {
      const after = between(left, right, at(slice + 1))
      sum += (after - before) * response(at(slice + 0.5))
      before = after
    }
  }
  // Rounding may leave a little where rises and falls cancel.
  return sum > 1e-12 * plateauOf(curve) * response(points.at(-1)![0]) ? sum : 0
}
