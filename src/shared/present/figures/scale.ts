import { scaleLinear } from 'd3-scale'
import type { Axis } from '../plots/plot'
import { type AxisRange, linearRulings, logRulings, type Ruling } from './ticks'

export interface Scale {
  /** From 0 to 1 along the axis. A value beyond an end stays at that end. */
  share: (value: number) => number
  holds: (value: number) => boolean
  /** The values at shares 0 and 1. */
  ends: number[]
  ticks: Tick[]
}

export interface Tick {
  value: number
  share: number
  text: string
}

/** What an axis has to show. `values` always lie on it; `intervals` give way to its `min` and `max`. */
export interface Spread {
  values: number[]
  intervals?: (number | undefined)[]
}

export function canShow({ log }: Axis, value: number | undefined): value is number {
  return value !== undefined && Number.isFinite(value) && (!log || value > 0)
}

/** The finest ruling whose labels are true and apart. `room` is the share of the axis that a label takes. */
export function fitScale(axis: Axis, spread: Spread, room: (text: string) => number): Scale {
  if (axis.categories) return categoryScale(axis.categories)
  const range = rangeOf(axis, spread)
  if (!range) return { share: () => 0, holds: () => false, ends: [], ticks: [] }
  const scales = (axis.log ? logRulings(range) : trueRulings(axis, range)).map((one) => scaleOf(axis, one))
  const isApart = ({ ticks }: Scale): boolean =>
    ticks.slice(1).every(({ share, text }, before) => {
      return share - ticks[before].share >= (room(text) + room(ticks[before].text)) / 2
    })
  return scales.find(isApart) ?? { ...scales[0], ticks: scales[0].ticks.slice(0, 1) }
}

export function categoryScale(categories: string[]): Scale {
  const ends = [-0.5, Math.max(1, categories.length) - 0.5]
  const share = scaleLinear(ends, [0, 1]).clamp(true)
  const ticks = categories.map((text, value) => ({ value, share: share(value), text }))
  return { share, holds: () => true, ends, ticks }
}

function rangeOf(axis: Axis, { values, intervals = [] }: Spread): AxisRange | undefined {
  const shown = (list: (number | undefined)[]): number[] => list.filter((value) => canShow(axis, value))
  const [[min = -Infinity], [max = Infinity]] = [shown([axis.min]), shown([axis.max])]
  const all = shown([...values, min, max, ...shown(intervals).filter((end) => end >= min && end <= max)])
  if (all.length === 0) return undefined
  const [low, high] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))]
  if (low < high) return { low, high, lowFixed: low === min, highFixed: high === max }
  const free = { lowFixed: false, highFixed: false }
  if (axis.log) return { low, high, ...free }
  const other = low !== 0 ? 0 : max === 0 ? -1 : 1
  return { low: Math.min(low, other), high: Math.max(low, other), ...free }
}

/** Leaves out rulings finer than the format, which would label 1.25 as "1.3". */
function trueRulings({ format }: Axis, range: AxisRange): Ruling[] {
  const rulings = linearRulings(range)
  const exact = rulings.filter(({ ticks, digit }) =>
    ticks.every((tick) => tick === 0 || ![format(tick - digit), format(tick + digit)].includes(format(tick))),
  )
  return exact.length > 0 ? exact : rulings
}

function scaleOf({ log, format }: Axis, { from, to, ticks }: Ruling): Scale {
  const along = scaleLinear([from, to], [0, 1]).clamp(true)
  const place = (value: number): number => (log ? Math.log10(Math.max(0, value)) : value)
  const share = (value: number): number => along(place(value))
  const text = (tick: number): string => (log ? format(tick).replace(/^1\.0 × (?=10)/, '') : format(tick))
  return {
    share,
    holds: (value) => Math.max(from - place(value), place(value) - to) < 1e-9 * (to - from),
    ends: log ? [10 ** from, 10 ** to] : [from, to],
    ticks: ticks.map((value) => ({ value, share: share(value), text: text(value) })),
  }
}
