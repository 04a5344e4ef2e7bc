import type { Failure } from '../fate/word-fate'
import type { Fault } from '../faults/fault'
import type { Risk } from '../proof/risk'

/** A failure, and its share of the estimate. */
export interface Hit {
  failure: Failure
  weight: number
  /** What was drawn with it, in other words too. */
  drawn?: readonly Fault[]
}

/** Takes in what one sample found. */
export interface Sample {
  add(hit: Hit): void
  /** Notes a draw that was not proved safe, whether it failed or not: the next such draw might. */
  noteRisk(risk: Risk, weight: number): void
  /** The sample would take too long, so the estimate cannot be trusted. */
  abandon(): void
}
