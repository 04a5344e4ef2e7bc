import { InputError } from '@shared/base/errors/input-error'
import { formatNumber } from '@shared/base/numbers/format'
import type { MeasuredPoint } from '../rate'
import type { DataPoint } from '../spectrum'
import { crossSectionAt, type Weibull } from '../weibull'
import { type CountedRun, type Likeliest, likeliestCurve } from './likelihood'
import { bestShape, PARAMETERS, shapesFor } from './shape'

/** The share of the plateau from which a point counts as lying on it. */
const SATURATED = 0.9

export interface Fit extends Partial<Omit<Likeliest, 'curve'>> {
  curve: Weibull
  method: 'least squares' | 'Poisson likelihood'
  /** The root mean square of ln(measured / fitted), as a factor, and the worst such factor. */
  typicalFactor: number
  worstFactor: number
  /** False when quite other curves would fit as well. The notes say why. */
  determined: boolean
  notes: string[]
}

/** By Poisson likelihood if the points have counts, and by least squares if not. */
export function fitWeibull(measured: MeasuredPoint[]): Fit {
  const points = measured.map(({ x, crossSection }): DataPoint => [x, crossSection])
  const seen = points.filter(([, y]) => y > 0).sort(([a], [b]) => a - b)
  const places = [...new Set(seen.map(([x]) => x))]
  if (places.length < PARAMETERS) {
    const found = `these have ${places.length}`
    throw new InputError(
      `The points cannot determine a curve: it takes upsets at four LETs or energies, and ${found}.`,
    )
  }
  const zeros = points.filter(([, y]) => y === 0).map(([x]) => x)
  const likeliest = measured.every(isCounted) ? likeliestCurve(measured) : undefined
  const curve = likeliest?.curve ?? leastSquares(seen, Math.max(0, ...zeros.filter((x) => x < places[0])))
  const errors = logErrors(seen, curve)
  const typicalFactor = Math.exp(Math.sqrt(mean(errors.map((error) => error ** 2))))
  if (!Number.isFinite(typicalFactor)) throw new InputError('No Weibull curve comes near these points.')

  const notes = identifiabilityNotes(places, curve)
  const determined = notes.length === 0
  if (typicalFactor > 2)
    notes.push(
      'The points lie far from the curve: a Weibull law describes them badly. Take them as a tabulated curve instead.',
    )
  if (!likeliest && zeros.some((x) => x >= places[0]))
    notes.push('Zeros among the points with upsets were left out.')
  if (likeliest && likeliest.dispersion > 1)
    notes.push(
      `The counts scatter ${formatNumber(Math.sqrt(likeliest.dispersion))} times as far about the curve as chance explains. The interval of a rate is widened for that, and the bars are not.`,
    )
  const worstFactor = Math.exp(Math.max(...errors.map(Math.abs)))
  const method = likeliest ? 'Poisson likelihood' : 'least squares'
  return { ...likeliest, curve, method, typicalFactor, worstFactor, determined, notes }
}

function isCounted(point: MeasuredPoint): point is MeasuredPoint & CountedRun {
  return point.count !== undefined
}

/**
 * On ln σ, because cross-sections span decades and the small ones near the onset drive the rate.
 * The onset lies between the last zero and the first point with upsets.
 */
function leastSquares(seen: DataPoint[], leastOnset: number): Weibull {
  const shapes = shapesFor(leastOnset, seen[0][0], seen.at(-1)![0])
  const curveAt = (free: number[]): Weibull => {
    const shape = shapes(free)
    // For a given shape, the best plateau makes the mean error zero.
    return { ...shape, plateau: Math.exp(mean(logErrors(seen, shape))) }
  }
  return curveAt(bestShape((free) => mean(logErrors(seen, curveAt(free)).map((error) => error ** 2))))
}

function identifiabilityNotes(places: number[], curve: Weibull): string[] {
  const rising = places.filter((x) => crossSectionAt(curve, x) < SATURATED * curve.plateau).length
  const reasons = [
    places.length === PARAMETERS && 'Four points cannot check a curve of four parameters.',
    rising === places.length &&
      'The points do not level off, so they do not determine the plateau or the width.',
    rising < 3 && 'Under three points lie on the rise, so they do not determine the onset, width and power.',
  ]
  return reasons.filter((reason) => reason !== false)
}

function logErrors(points: DataPoint[], curve: Weibull): number[] {
  return points.map(([x, y]) => Math.log(y / crossSectionAt(curve, x)))
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}
