import { type Intensity, lastAtMost } from './intensity'

/** A mission cut into stretches, through all of which one cycle of steps repeats. */
export interface Grid {
  duration: number
  stretchStarts: number[]
  cycleLength: number
  stepStarts: number[]
}

/**
 * A rate for each step of the cycle in each stretch. The cycle is never unrolled, so the cost does not grow
 * with the mission's length. Past the end of the mission it all repeats.
 */
export class PiecewiseIntensity implements Intensity {
  /** By stretch: the integral from the start of a cycle to each step, and over a whole cycle. */
  private readonly toStep: number[][] = []
  private readonly perCycle: number[] = []
  /** By stretch: the integral up to its start, and that less its own cycles' integral up to there. */
  private readonly toStretch: number[] = []
  private readonly offsets: number[] = []
  private readonly perMission: number
  /** Every shape of cluster asks for the same span in turn. */
  private readonly last = { from: NaN, to: NaN, amount: NaN }

  constructor(
    private readonly grid: Grid,
    private readonly rates: number[][],
  ) {
    const { duration, stretchStarts, cycleLength, stepStarts } = grid
    let total = 0
    stretchStarts.forEach((start, stretch) => {
      let sum = 0
      this.toStep[stretch] = stepStarts.map((stepStart, step) => {
        const before = sum
        sum += rates[stretch][step] * ((stepStarts[step + 1] ?? cycleLength) - stepStart)
        return before
      })
      this.perCycle[stretch] = sum
      this.toStretch[stretch] = total
      this.offsets[stretch] = total - this.cycling(stretch, start)
      total = this.offsets[stretch] + this.cycling(stretch, stretchStarts[stretch + 1] ?? duration)
    })
    this.perMission = total
  }

  between(from: number, to: number): number {
    const { last } = this
    if (from === last.from && to === last.to) return last.amount
    const lapStart = from - remainder(from, this.grid.duration)
    last.from = from
    last.to = to
    return (last.amount = Math.max(0, this.upTo(to - lapStart) - this.upTo(from - lapStart)))
  }

  after(from: number, amount: number): number {
    const { duration, stretchStarts, cycleLength, stepStarts } = this.grid
    const lapStart = from - remainder(from, duration)
    const reached = this.upTo(from - lapStart) + amount
    const inLap = remainder(reached, this.perMission)
    const stretch = lastAtMost(this.toStretch, inLap)
    const cycled = inLap - this.offsets[stretch]
    const inCycle = remainder(cycled, this.perCycle[stretch])
    const step = lastAtMost(this.toStep[stretch], inCycle)
    const time =
      Math.round((cycled - inCycle) / this.perCycle[stretch]) * cycleLength +
      stepStarts[step] +
      (inCycle - this.toStep[stretch][step]) / this.rates[stretch][step]
    const laps = Math.round((reached - inLap) / this.perMission)
    return lapStart + laps * duration + (time > stretchStarts[stretch] ? time : stretchStarts[stretch])
  }

  rateAt(time: number): number {
    return valueAt(this.grid, this.rates, time)
  }

  private upTo(time: number): number {
    const { duration, stretchStarts } = this.grid
    const inLap = remainder(time, duration)
    const stretch = lastAtMost(stretchStarts, inLap)
    const laps = Math.round((time - inLap) / duration)
    return laps * this.perMission + this.offsets[stretch] + this.cycling(stretch, inLap)
  }

  /** The integral up to a time, had one stretch's rates held from the start. */
  private cycling(stretch: number, time: number): number {
    const { cycleLength, stepStarts } = this.grid
    const inCycle = remainder(time, cycleLength)
    const step = lastAtMost(stepStarts, inCycle)
    return (
      Math.round((time - inCycle) / cycleLength) * this.perCycle[stretch] +
      this.toStep[stretch][step] +
      (inCycle - stepStarts[step]) * this.rates[stretch][step]
    )
  }
}

/** Of values by stretch and step, the one that holds at a time. */
export function valueAt<Value>(grid: Grid, values: Value[][], time: number): Value {
  const inLap = remainder(time, grid.duration)
  const step = lastAtMost(grid.stepStarts, remainder(inLap, grid.cycleLength))
  return values[lastAtMost(grid.stretchStarts, inLap)][step]
}

/** As `%` but for the last digit of `time`. On doubles that operator takes as long as all the rest of an integral. */
function remainder(time: number, length: number): number {
  if (time < length && time >= 0) return time
  const rest = time - Math.trunc(time / length) * length
  return rest >= 0 && rest < length ? rest : time % length
}
