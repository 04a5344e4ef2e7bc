import type { CodeSummary } from '@shared/codes/catalogue/summary'
import type { DesignGoal } from './request'

/** Plain JSON: what `scrubjay design --json` prints. */
export interface DesignResult {
  format: 'scrubjay-design'
  version: 1
  scrubjayVersion: string
  goal: DesignGoal
  /** `impossible` is proved. `not-found` only means that the search ended first. */
  outcome: 'found' | 'impossible' | 'not-found'
  /** The outcome and its reason, as a sentence or two. */
  conclusion: string
  /** Its spec holds the whole matrix. */
  code?: CodeSummary
  /** The text of a code file. */
  file?: string
  /** Of the code found, counted afresh, beside the same figures of other codes. */
  figures: DesignFigure[]
  seed: number
  rounds: number
  stoppedBy: 'done' | 'rounds' | 'time'
  notes: string[]
  elapsedSeconds: number
}

export interface DesignFigure {
  name: string
  ours: Measured
  rivals: ({ name: string } & Measured)[]
}

/** A count, or an estimate with its 95 % interval. */
export interface Measured {
  value: number
  low?: number
  high?: number
  /** Set when only `high` is known. */
  bound?: 'upper'
}
