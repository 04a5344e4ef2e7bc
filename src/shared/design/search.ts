import type { Random } from '@shared/base/math/random'
import type { ParityCheck } from '@shared/codes/linear/parity-check'

export interface Candidate {
  matrix: ParityCheck
  /** Lower is better. Later entries break ties, and the earliest round wins those that remain. */
  score: number[]
}

export interface RoundOutcome {
  best?: Candidate
  /** Ends the search: nothing can beat `best`, or no code exists. */
  proved?: 'optimal' | 'impossible'
}

/** A fixed amount of work, well under a second, whose outcome depends on its arguments alone. */
export type Round = (random: Random, index: number) => RoundOutcome

/** Prepares the rounds for a problem, which is plain JSON. Each thread does so once. */
export type Search<Problem> = (problem: Problem) => Round

export function isBetter(score: readonly number[], than: readonly number[] | undefined): boolean {
  if (!than) return true
  const at = score.findIndex((entry, i) => entry !== than[i])
  return at >= 0 && score[at] < than[at]
}
