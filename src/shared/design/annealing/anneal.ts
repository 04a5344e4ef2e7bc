import type { Random } from '@shared/base/math/random'
import { type Candidate, isBetter } from '../search/search'

/** A matrix that changes by small random moves. */
export interface Walk {
  /** What annealing lowers. */
  energy(): number
  /** Makes a move and returns the way back, unless the move drawn is not allowed. */
  move(random: Random): (() => void) | undefined
  /** Undefined while the matrix breaks a rule. */
  score(): number[] | undefined
  matrix(): Candidate['matrix']
}

export interface Cooling {
  steps: number
  /** Temperatures, in units of energy. */
  from: number
  to: number
}

/** The best matrix met in simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), with geometric cooling. */
export function anneal(walk: Walk, random: Random, { steps, from, to }: Cooling): Candidate | undefined {
  let best: Candidate | undefined
  const keepIfBest = (): void => {
    const score = walk.score()
    if (score && isBetter(score, best?.score)) best = { matrix: walk.matrix(), score }
  }
  keepIfBest()
  const factor = Math.exp(Math.log(to / from) / steps)
  let energy = walk.energy()
  for (let step = 0, temperature = from; step < steps; step++, temperature *= factor) {
    const undo = walk.move(random)
    if (!undo) continue
    const next = walk.energy()
    if (next <= energy || next - energy < temperature * random.exponential()) {
      energy = next
      keepIfBest()
    } else undo()
  }
  return best
}
