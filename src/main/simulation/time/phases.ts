import type { Environment, Step } from '@shared/scenario/scenario'
import { activeAt, inSequence, stretchStartsOf, totalHours } from '@shared/scenario/timeline'
import { ConstantIntensity, type SteppedIntensity } from './intensity'
import { type Grid, locate, PiecewiseIntensity } from './piecewise-intensity'

/** What holds at one time: the phase, events and cycle step under way, and the product of their factors. */
export interface Conditions {
  names: string[]
  factor: number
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
    const [stretch, step] = locate(this.grid, time)
    return this.labelIndices[stretch][step]
  }

  /** The share of the mission's time under each label. */
  timeShares(): number[] {
    const { duration } = this.grid
    return this.labels.map((_, label) => {
      const rates = this.labelIndices.map((row) => row.map((index) => Number(index === label)))
      return new PiecewiseIntensity(this.grid, rates).between(0, duration) / duration
    })
  }

  get all(): Conditions[] {
    return this.conditions.flat()
  }

  intensity(rateUnder: (conditions: Conditions) => number): SteppedIntensity {
    const rates = this.conditions.map((row) => row.map(rateUnder))
    const steady = rates.every((row) => row.every((rate) => rate === rates[0][0]))
    return steady ? new ConstantIntensity(rates[0][0]) : new PiecewiseIntensity(this.grid, rates)
  }
}

function combine(steps: Step[]): Conditions {
  return {
    names: [...new Set(steps.map(({ name }) => name))],
    factor: steps.reduce((product, { factor }) => product * factor, 1),
  }
}
