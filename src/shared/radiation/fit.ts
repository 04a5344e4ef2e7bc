import { InputError } from '@shared/base/errors/input-error'
import { minimise } from './simplex'
import type { DataPoint } from './spectrum'
import { crossSectionAt, type Weibull } from './weibull'

const PARAMETERS = 4
const MOST_POINTS = 1000
const [LEAST_POWER, GREATEST_POWER] = [0.2, 20]
/** The share of the plateau from which a point counts as lying on it. */
const SATURATED = 0.9

export interface Fit {
  curve: Weibull
  /** The root mean square of ln(measured / fitted), as a factor, and the worst such factor. */
  typicalFactor: number
  worstFactor: number
  /** False when quite other curves would fit as well. The notes say why. */
  determined: boolean
  notes: string[]
}

/**
 * Least squares on ln σ, because cross-sections span decades and the small ones near the onset drive the rate.
 * The onset lies between the last zero and the first point with upsets.
 */
export function fitWeibull(points: DataPoint[]): Fit {
  if (points.length > MOST_POINTS) throw new InputError(`Expected at most ${MOST_POINTS} points to fit.`)
  const seen = points.filter(([, y]) => y > 0).sort(([a], [b]) => a - b)
  const places = [...new Set(seen.map(([x]) => x))]
  if (places.length < PARAMETERS) {
    const found = `these have ${places.length}`
    throw new InputError(
      `The points cannot determine a curve: it takes upsets at four LETs or energies, and ${found}.`,
    )
  }
  const zeros = points.filter(([, y]) => y === 0).map(([x]) => x)
  const curve = search(seen, Math.max(0, ...zeros.filter((x) => x < places[0])))
  const errors = logErrors(seen, curve)
  const typicalFactor = Math.exp(Math.sqrt(mean(errors.map((error) => error ** 2))))
  if (!Number.isFinite(typicalFactor)) throw new InputError('No Weibull curve comes near these points.')

  const notes = identifiabilityNotes(places, curve)
  const determined = notes.length === 0
  if (typicalFactor > 2) notes.push('The points lie far from the curve: a Weibull law describes them badly.')
  if (zeros.some((x) => x >= places[0])) notes.push('Zeros among the points with upsets were left out.')
  return { curve, typicalFactor, worstFactor: Math.exp(Math.max(...errors.map(Math.abs))), determined, notes }
}

function search(seen: DataPoint[], leastOnset: number): Weibull {
  const [first, last] = [seen[0][0], seen.at(-1)![0]]
  const within = (low: number, high: number, free: number): number =>
    low + (high - low) / (1 + Math.exp(-free))
  const curveAt = ([onset, width, power]: number[]): Weibull => {
    const shape = {
      onset: within(leastOnset, first, onset),
      width: last * Math.exp(within(-10, 4, width)),
      power: Math.exp(within(Math.log(LEAST_POWER), Math.log(GREATEST_POWER), power)),
      plateau: 1,
    }
    // For a given shape, the best plateau makes the mean error zero.
    return { ...shape, plateau: Math.exp(mean(logErrors(seen, shape))) }
  }
  const cost = (free: number[]): number => {
    const squares = mean(logErrors(seen, curveAt(free)).map((error) => error ** 2))
    return Number.isNaN(squares) ? Infinity : squares
  }
  const starts = [-2, 0, 2].flatMap((onset) => [0, 0.7].map((width) => [onset, width, 0]))
  const ends = starts.map((start) => minimise(cost, minimise(cost, start)))
  return curveAt(ends.reduce((best, end) => (cost(end) < cost(best) ? end : best)))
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
