import type { Random } from '@shared/base/math/random'
import { type Candidate, isBetter } from './search'

/** A matrix that changes by small random moves. */
export interface Walk {
  /** What annealing lowers. After a move, it may give up with Infinity once it has risen by more than `allowedRise()`. */
  energy(allowedRise?: () => number): number
  /** Makes a move and returns the way back, unless the move drawn is not allowed. */
  move(random: Random): (() => void) | undefined
  /** Undefined while the matrix breaks a rule. */
  score(): number[] | undefined
  matrix(): Candidate['matrix']
}

/** A temperature for each step, in units of energy, each lower than the last by the same factor. */
export function* geometricCooling(steps: number, from: number, to: number): Iterable<number> {
  const factor = Math.exp(Math.log(to / from) / steps)
  for (let step = 0, temperature = from; step < steps; step++, temperature *= factor) yield temperature
}

/**
 * The best matrix met in simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), with one move at each temperature T.
 * Metropolis's rule keeps a rise ΔE with chance exp(−ΔE/T): that is, if it is below T times an exponential variate.
 */
export function anneal(walk: Walk, random: Random, schedule: Iterable<number>): Candidate | undefined {
  let best: Candidate | undefined
  const keepIfBest = (): void => {
    const score = walk.score()
    if (score && isBetter(score, best?.score)) best = { matrix: walk.matrix(), score }
  }
  keepIfBest()
  let energy = walk.energy()
  for (const temperature of schedule) {
    const undo = walk.move(random)
    if (!undo) continue
    let drawn: number | undefined
    const allowedRise = (): number => (drawn ??= temperature * random.exponential())
    const next = walk.energy(allowedRise)
    if (next <= energy || next - energy < allowedRise()) {
      energy = next
      keepIfBest()
    } else undo()
  }
  return best
}
