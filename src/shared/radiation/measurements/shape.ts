import type { Weibull } from '../weibull'
import { minimise } from './simplex'

export const PARAMETERS = 4
const [LEAST_POWER, GREATEST_POWER] = [0.2, 20]

/** Makes a curve with a plateau of 1 from any three numbers, so that a search needs no bounds. */
export type Shapes = (free: number[]) => Weibull

/** The onset lies between `leastOnset` and `first`, the first point with upsets. */
export function shapesFor(leastOnset: number, first: number, last: number): Shapes {
  const within = (low: number, high: number, free: number): number =>
    low + (high - low) / (1 + Math.exp(-free))
  return ([onset, width, power]) => ({
    onset: within(leastOnset, first, onset),
    width: last * Math.exp(within(-10, 4, width)),
    power: Math.exp(within(Math.log(LEAST_POWER), Math.log(GREATEST_POWER), power)),
    plateau: 1,
  })
}

const STARTS = [-2, 0, 2].flatMap((onset) => [0, 0.7].map((width) => [onset, width, 0]))

/** The three numbers of least cost. A simplex may stall, so each search is begun again where it ended. */
export function bestShape(cost: (free: number[]) => number, starts = STARTS): number[] {
  const sound = (free: number[]): number => {
    const value = cost(free)
    return Number.isNaN(value) ? Infinity : value
  }
  const ends = starts.map((start) => minimise(sound, minimise(sound, start)))
  return ends.reduce((best, end) => (sound(end) < sound(best) ? end : best))
}
