import { HOURS_PER_YEAR } from '@shared/base/units/time'

const SECOND = 1 / 3600
const MINUTE = 1 / 60
const DAY = 24
const STEP_HOURS = [
  SECOND / 100,
  SECOND / 10,
  SECOND,
  10 * SECOND,
  MINUTE,
  10 * MINUTE,
  1,
  6,
  DAY,
  7 * DAY,
  30 * DAY,
  HOURS_PER_YEAR,
  10 * HOURS_PER_YEAR,
]
const STEPS_PER_MISSION = 100

/** In steps a second. */
export const SPEEDS = [2, 6, 20]

/** The round step lengths that fit in a mission, in hours. */
export function stepChoices(durationHours: number): number[] {
  return STEP_HOURS.filter((hours, index) => index === 0 || hours <= durationHours)
}

export function defaultStep(durationHours: number): number {
  return Math.max(...stepChoices(durationHours / STEPS_PER_MISSION))
}

const STEPS_PER_SCRUB = 5

/** A step in which to watch a word fail, from its last fault to the read that finds it. */
export function stepForFailure(durationHours: number, scrubHours = Infinity): number {
  return Math.min(defaultStep(durationHours), Math.max(...stepChoices(scrubHours / STEPS_PER_SCRUB)))
}
