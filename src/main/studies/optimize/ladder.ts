import { readQuantity } from '@shared/base/units/quantity'
import { time } from '@shared/base/units/time'

/** A scrub period, as it is written in a scenario. No scrubbing is `none`, and infinitely long. */
export interface Rung {
  text: string
  hours: number
}

export interface ScrubRange {
  shortest: number
  longest: number
}

export const NO_SCRUBBING: Rung = { text: 'none', hours: Infinity }

const DECADE = [1, 1.5, 2, 3, 4, 5, 7]
const TO_SIXTY = [...DECADE, 10, 15, 20, 30, 40]
const THREE_DECADES = [1, 10, 100].flatMap((scale) => DECADE.map((step) => step * scale))

/** No step is more than half as long again as the one before. */
const ROUND_PERIODS: Rung[] = Object.entries({
  ms: THREE_DECADES,
  s: TO_SIXTY,
  min: TO_SIXTY,
  h: [1, 1.5, 2, 3, 4, 6, 8, 12, 18],
  day: [...DECADE, 10, 14, 20, 30, 45, 60, 90, 120, 180, 270],
  year: THREE_DECADES,
}).flatMap(([unit, counts]) =>
  counts.map((count) => rungOf(`${count} ${unit}${count > 1 && /day|year/.test(unit) ? 's' : ''}`)),
)

/** The round periods within a range, and its two ends, from the shortest. One that outlasts the mission is `none`. */
export function ladder({ shortest, longest }: ScrubRange, missionHours: number): Rung[] {
  const ends = [...new Set([shortest, longest])]
    .filter((hours) => hours < Infinity && !ROUND_PERIODS.some((rung) => isSame(rung.hours, hours)))
    .map(rungAt)
  const within = ROUND_PERIODS.filter(
    ({ hours }) => (hours > shortest && hours < longest) || isSame(hours, shortest) || isSame(hours, longest),
  )
  const rungs = [...within, ...ends]
    .filter(({ hours }) => hours < missionHours)
    .sort((a, b) => a.hours - b.hours)
  return longest >= missionHours ? [...rungs, NO_SCRUBBING] : rungs
}

/** In the largest unit of which the period holds a whole number, or else in seconds. */
function rungAt(hours: number): Rung {
  const written = ['days', 'h', 'min', 's'].map((unit) => ({
    unit,
    count: Number((hours / rungOf(`1 ${unit}`).hours).toPrecision(12)),
  }))
  const { count, unit } = written.find(({ count }) => Number.isInteger(count)) ?? written.at(-1)!
  return rungOf(`${count} ${unit}`)
}

function rungOf(text: string): Rung {
  return { text, hours: readQuantity(text, time) }
}

function isSame(a: number, b: number): boolean {
  return Math.abs(a / b - 1) < 1e-9
}
