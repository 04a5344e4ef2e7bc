// A failure's faults may come years apart, and its read a second later. No one step shows both, so it is played by stops.
import { range } from '@shared/base/math/combinations'
import { around } from '@shared/memory/areas'
import type { Area } from '@shared/memory/map-geometry'
import type { FrameFailure } from '@shared/results/frame'
import type { TimeSpan } from '@shared/results/frame-timeline'

/** The time shown before the first fault and after the read, as a share of that between them. */
const MARGIN = 0.2
/** Of more faults than this, only the last have a stop of their own. */
const MOST_ARRIVALS = 4
const STOPS_IN_SPAN = 12

export interface Stop {
  hours: number
  /** Whether a fault comes, or the read. */
  isEvent: boolean
}

export function spanOfStory({ causes, hours, readHours }: FrameFailure, durationHours: number): TimeSpan {
  const first = Math.min(hours, causes[0]?.hours ?? hours)
  const margin = MARGIN * (readHours - first || durationHours)
  return { fromHours: Math.max(0, first - margin), toHours: Math.min(durationHours, readHours + margin) }
}

/** From before the first fault to the read, with evenly spaced stops between the events. */
export function stopsOf(failure: FrameFailure, durationHours: number): Stop[] {
  const { fromHours, toHours } = spanOfStory(failure, durationHours)
  const arrivals = [...new Set(failure.causes.map(({ hours }) => hours))].slice(-MOST_ARRIVALS)
  const stops: Stop[] = [{ hours: fromHours, isEvent: false }]
  for (const event of [...arrivals, failure.readHours]) {
    const last = stops.at(-1)!.hours
    const count = Math.ceil((STOPS_IN_SPAN * (event - last)) / (toHours - fromHours))
    for (const left of range(Math.max(0, count)).reverse())
      stops.push({ hours: event - ((event - last) * left) / count, isEvent: left === 0 })
  }
  return stops
}

/** Holds every fault that the failing read found, whole. */
export function areaOfStory({ causes, row, column }: FrameFailure): Area {
  return around([{ top: row, left: column, rows: 1, columns: 1 }, ...causes.map(({ area }) => area)])
}

/** How long a story stays on a fault that has just come. */
const EVENT_MS = 900
const BETWEEN_EVENTS_MS = 120

/** In milliseconds. */
export function pauseAt(stops: Stop[], hours: number): number {
  return stops.some((stop) => stop.isEvent && stop.hours === hours) ? EVENT_MS : BETWEEN_EVENTS_MS
}
