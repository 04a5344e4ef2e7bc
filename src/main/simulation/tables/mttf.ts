// MTTF = ∫R dt, over spans that double until R is spent. Once one lap is like the next, the rest is a geometric series.
import { mostLaps } from '../model/model'
import { TooManyNodes } from './density'
import type { Hazards, Slice } from './hazard'
import { MANY_REPEATS } from './integrator'

/** R(t) past the mission's end, as far as it has to be followed. */
export interface Life {
  slices: Slice[]
  /** From this slice on, the slices repeat for ever. Absent if R is spent, or was given up. */
  repeatsFrom?: number
  isWhole: boolean
}

/** The hazard by which R is as good as 0. */
const NEGLIGIBLE = 12

export function followLife(hazards: Hazards, mission: Slice[]): Life {
  const { model } = hazards.density
  const { duration } = model.scenario.mission
  const { sweep, usualWindow } = model.schedule
  const slices = [...mission]
  // A span must hold many passes for the broken one at its end not to matter.
  const shortest = sweep && sweep.pass < 1 ? 4 * MANY_REPEATS * usualWindow : 0
  let before = hazards.of(hazards.total(mission))
  try {
    for (let from = duration; before < NEGLIGIBLE; from *= 2) {
      if (from > mostLaps(model) * duration) return { slices, isWhole: false }
      const repeatsFrom = slices.length
      const span: Slice[] = []
      before = hazards.slice(from, 2 * from, before, span)
      slices.push(...span)
      if (before < NEGLIGIBLE && from >= Math.max(shortest, hazards.integrator.settlingHours))
        return { slices, repeatsFrom, isWhole: true }
    }
    return { slices, isWhole: true }
  } catch (error) {
    if (error instanceof TooManyNodes) return { slices, isWhole: false }
    throw error
  }
}

/** By slice: how many times over it counts in ∫R, as a share of its length, with every hazard times a factor. */
export function lifeWeights(
  hazards: Hazards,
  { slices, repeatsFrom = Infinity }: Life,
  factor = 1,
): number[] {
  const repeats = 1 / -Math.expm1(-factor * hazards.of(hazards.total(slices.slice(repeatsFrom))))
  return hazards
    .survivals(slices, factor)
    .map((survival, index) => survival * (index >= repeatsFrom ? repeats : 1))
}

export function areaUnder(hazards: Hazards, life: Life, factor: number): number {
  const weights = lifeWeights(hazards, life, factor)
  return life.slices.reduce((area, { from, to }, index) => area + (to - from) * weights[index], 0)
}
