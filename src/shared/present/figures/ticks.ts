import { scaleLinear, scaleLog } from 'd3-scale'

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
const MOST_STEPS = 10
const DECADE_STRIDES = [1, 2, 5, 10, 20, 50, 100, 200]
const LEAST_SPAN = 1e-305

/** Rulings in steps of 1, 2 or 5 times a power of ten, finest first. `digit` is that power. */
export function linearRulings({ low, high, lowFixed, highFixed }: AxisRange): (Ruling & { digit: number })[] {
  const finest = Math.max(high - low, Math.abs(high) * 1e-9, LEAST_SPAN) / MOST_STEPS
  return roundNumbers(finest * (1 - SLACK), finest * 1e12).map((step) => {
    const last = Math.ceil(high / step - SLACK)
    const first = Math.min(Math.floor(low / step + SLACK), last - 1)
    // A quarter of a step to spare at each end, so that rounding loses no tick.
    const all = scaleLinear([(first - 0.25) * step, (last + 0.25) * step], [0, 1]).ticks(last - first + 0.5)
    const [from, to] = [lowFixed ? low : all[0], highFixed ? high : all.at(-1)!]
    const ticks = all.filter((tick) => tick >= from - SLACK * step && tick <= to + SLACK * step)
    const ruling = ticks.length > 1 ? { from, to, ticks } : { from: all[0], to: all.at(-1)!, ticks: all }
    return { ...ruling, digit: step / leadingDigit(step) }
  })
}

/** Rulings at 1, 2 and 5 in each decade, then at each decade, then at ever fewer. */
export function logRulings({ low, high, lowFixed, highFixed }: AxisRange): Ruling[] {
  const [bottom, top] = [Math.log10(low), Math.log10(high)]
  const rule = (below: number, above: number, ticksIn: (from: number, to: number) => number[]): Ruling => {
    const within = (from: number, to: number): Ruling => ({
      from,
      to,
      ticks: ticksIn(from - SLACK, to + SLACK).filter((tick) => tick > 0 && tick < Infinity),
    })
    const tight = within(lowFixed ? bottom : below, highFixed ? top : above)
    return tight.ticks.length > 1 ? tight : within(below, above)
  }
  const last = Math.ceil(top - SLACK)
  const first = Math.min(Math.floor(bottom + SLACK), last - 1)
  const rulings = DECADE_STRIDES.map((stride) =>
    rule(first, last, (from, to) =>
      scaleLinear([from, to], [0, 1])
        .ticks((to - from) / stride)
        .filter(Number.isInteger)
        // The nearest double, which `10 ** power` is not.
        .map((power) => Number(`1e${power}`)),
    ),
  )
  const places = top - bottom <= 2 ? roundNumbers(low / 10, high * 10).map(Math.log10) : []
  const above = places.find((place) => place >= top - SLACK)
  const below = places.findLast((place) => place <= bottom + SLACK && place < above!)
  if (below !== undefined)
    rulings.unshift(rule(below, above!, (from, to) => roundNumbers(10 ** from, 10 ** to)))
  return rulings.filter(({ ticks }) => ticks.length > 1)
}

/** 1, 2 and 5 times each power of ten. Asked for ticks enough, d3 gives every digit of every decade. */
function roundNumbers(low: number, high: number): number[] {
  return scaleLog([low, high], [0, 1])
    .ticks(15)
    .map((tick) => Number(tick.toPrecision(12)))
    .filter((tick) => /^[125]e/.test(tick.toExponential()))
}

function leadingDigit(value: number): number {
  return Number(value.toExponential()[0])
}
