import type { Environment, Step } from '@shared/scenario/scenario'
import { activeAt, inSequence, stretchStartsOf, totalHours } from '@shared/scenario/timeline'
import { ConstantIntensity, type Intensity, lastAtMost } from './intensity'
import { type Grid, PiecewiseIntensity, valueAt } from './piecewise-intensity'

/** What holds at one time: the phase, events and cycle step under way, and the product of their factors. */
export interface Conditions {
  names: string[]
  factor: number
  steps: Step[]
}

/** A course in time, and its share of a mixture over the whole mission. */
export interface Ingredient {
  share: number
  rateUnder(conditions: Conditions): number
}

const UNNAMED = 'rest of the mission'

/** The environment over the mission, which repeats past its end. */
export class Phases {
  /** A name for each combination of phase, events and cycle step. */
  readonly labels: string[]
  private readonly grid: Grid
  /** By stretch and step. */
  private readonly conditions: Conditions[][]
  private readonly labelIndices: number[][]

  constructor(duration: number, { phases = [], cycle = [], events = [] }: Partial<Environment> = {}) {
    const spans = [...inSequence(phases), ...events]
    const stretchStarts = stretchStartsOf(spans, duration)
    const steps = inSequence(cycle)
    this.grid = {
      duration,
      stretchStarts,
      cycleLength: totalHours(cycle) || duration,
      stepStarts: steps.length > 0 ? steps.map(({ start }) => start) : [0],
    }
    this.conditions = stretchStarts.map((time) => {
      const active = activeAt(spans, time)
      return steps.length > 0 ? steps.map((step) => combine([...active, step])) : [combine(active)]
    })
    const indices = new Map<string, number>()
    this.labelIndices = this.conditions.map((row) =>
      row.map(({ names }) => {
        const label = names.join(', ') || UNNAMED
        if (!indices.has(label)) indices.set(label, indices.size)
        return indices.get(label)!
      }),
    )
    this.labels = [...indices.keys()]
  }

  /** The index in `labels` of what holds at a time. */
  labelAt(time: number): number {
    return valueAt(this.grid, this.labelIndices, time)
  }

  conditionsAt(time: number): Conditions {
    return valueAt(this.grid, this.conditions, time)
  }

  /** The share of the mission's time under each label. */
  timeShares(): number[] {
    const { duration } = this.grid
    return this.labels.map((_, label) => {
      const rates = this.labelIndices.map((row) => row.map((index) => Number(index === label)))
      return new PiecewiseIntensity(this.grid, rates).between(0, duration) / duration
    })
  }

  /** Infinity where there is no cycle. */
  get cycleLength(): number {
    return this.grid.stepStarts.length > 1 ? this.grid.cycleLength : Infinity
  }

  /** Whether anything but the cycle changes within a mission. */
  get hasStretches(): boolean {
    return this.grid.stretchStarts.length > 1
  }

  /** The times in a span, both ends included, at which a lap, a phase or an event starts or ends. */
  stretchStartsIn(from: number, to: number): number[] {
    return repeating(this.grid.stretchStarts, this.grid.duration, Math.max(0, from), to)
  }

  /** The same for the steps of the cycle, which starts anew with each lap. */
  stepStartsIn(from: number, to: number): number[] {
    const { duration, stepStarts, cycleLength } = this.grid
    if (stepStarts.length === 1) return []
    const starts: number[] = []
    for (let lap = Math.max(0, Math.floor(from / duration)); lap * duration <= to; lap++) {
      const begun = lap * duration
      for (const time of repeating(
        stepStarts,
        cycleLength,
        Math.max(0, from - begun),
        Math.min(duration, to - begun),
      ))
        starts.push(begun + time)
    }
    return starts
  }

  /** About how many steps of the cycle a span of this length holds. */
  stepsIn(hours: number): number {
    return this.cycleLength === Infinity ? 0 : (hours / this.cycleLength) * this.grid.stepStarts.length
  }

  get all(): Conditions[] {
    return this.conditions.flat()
  }

  intensity(rateUnder: (conditions: Conditions) => number): Intensity {
    return this.intensityOf(this.conditions.map((row) => row.map(rateUnder)))
  }

  /** A course that is zero throughout is left out. */
  mixture(ingredients: Ingredient[]): Intensity {
    const { duration } = this.grid
    const sums = this.conditions.map((row) => row.map(() => 0))
    for (const { share, rateUnder } of ingredients) {
      const rates = this.conditions.map((row) => row.map(rateUnder))
      const mean = this.intensityOf(rates).between(0, duration) / duration
      if (mean > 0)
        rates.forEach((row, stretch) =>
          row.forEach((rate, step) => (sums[stretch][step] += (share * rate) / mean)),
        )
    }
    return this.intensityOf(sums)
  }

  private intensityOf(rates: number[][]): Intensity {
    const steady = rates.every((row) => row.every((rate) => rate === rates[0][0]))
    return steady ? new ConstantIntensity(rates[0][0]) : new PiecewiseIntensity(this.grid, rates)
  }
}

function repeating(offsets: number[], period: number, from: number, to: number): number[] {
  const times: number[] = []
  for (let round = Math.floor(from / period); round * period <= to; round++) {
    for (let index = lastAtMost(offsets, from - round * period); index < offsets.length; index++) {
      const time = round * period + offsets[index]
      if (time > to) break
      if (time >= from) times.push(time)
    }
  }
  return times
}

function combine(steps: Step[]): Conditions {
  return {
    names: [...new Set(steps.flatMap(({ name }) => name || []))],
    factor: steps.reduce((product, { factor }) => product * factor, 1),
    steps,
  }
}
