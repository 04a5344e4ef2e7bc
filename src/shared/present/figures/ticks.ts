/** A stretch of an axis. On a log axis, `from` and `to` are powers of ten, which cannot underflow. */
export interface Ruling {
  from: number
  to: number
  ticks: number[]
}

/** An end that is fixed is not rounded outwards to a tick. */
export interface AxisRange {
  low: number
  high: number
  lowFixed: boolean
  highFixed: boolean
}

/** Forgives the rounding in quotients such as 0.3 / 0.1. */
const SLACK = 1e-9
const ROUND = [1, 2, 5]
const MOST_STEPS = 10
const LEAST_SPAN = 1e-305

/** Rulings in steps of 1, 2 or 5 times a power of ten, finest first. `digit` is that power. */
export function linearRulings(range: AxisRange): (Ruling & { digit: number })[] {
  const { low, high, lowFixed, highFixed } = range
  const span = Math.max(high - low, Math.abs(high) * 1e-9, LEAST_SPAN)
  const finest = Math.floor(Math.log10(span / MOST_STEPS))
  return integers(finest, finest + 12)
    .flatMap((power) => ROUND.map((factor) => ({ factor, power })))
    .filter(({ factor, power }) => span / decimal(factor, power) <= MOST_STEPS + SLACK)
    .map(({ factor, power }) => {
      const step = decimal(factor, power)
      const last = Math.ceil(high / step - SLACK)
      const first = Math.min(Math.floor(low / step + SLACK), last - 1)
      const all = integers(first, last).map((count) => decimal(count * factor, power))
      const [from, to] = [lowFixed ? low : all[0], highFixed ? high : all.at(-1)!]
      const ticks = all.filter((tick) => tick >= from - SLACK * step && tick <= to + SLACK * step)
      const ruling = ticks.length > 1 ? { from, to, ticks } : { from: all[0], to: all.at(-1)!, ticks: all }
      return { ...ruling, digit: decimal(1, power) }
    })
}

/** Rulings at 1, 2 and 5 in each decade, then at each decade, then at ever fewer. */
export function logRulings({ low, high, lowFixed, highFixed }: AxisRange): Ruling[] {
  const [bottom, top] = [Math.log10(low), Math.log10(high)]
  const decades = integers(Math.floor(bottom) - 1, Math.ceil(top) + 1)
  const rule = (factors: number[], stride: number): Ruling => {
    const marks = decades.flatMap((power) =>
      factors.map((factor) => ({ factor, power, place: power + Math.log10(factor) })),
    )
    const above = marks.find(({ place }) => place >= top - SLACK)!.place
    const below = marks.findLast(({ place }) => place <= bottom + SLACK && place < above)!.place
    const within = (from: number, to: number): Ruling => ({
      from,
      to,
      ticks: marks
        .filter(({ place, power }) => place >= from - SLACK && place <= to + SLACK && power % stride === 0)
        .map(({ factor, power }) => decimal(factor, power))
        .filter((tick) => tick > 0 && tick < Infinity),
    })
    const tight = within(lowFixed ? bottom : below, highFixed ? top : above)
    return tight.ticks.length > 1 ? tight : within(below, above)
  }
  const coarse = [1, 2, 5, 10, 20, 50, 100, 200].map((stride) => rule([1], stride))
  return [...(top - bottom <= 2 ? [rule(ROUND, 1)] : []), ...coarse].filter(({ ticks }) => ticks.length > 1)
}

/** The nearest double, which `factor * 10 ** power` is not. */
function decimal(factor: number, power: number): number {
  return Number(`${factor}e${power}`)
}

function integers(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}
