import type { ScenarioSource } from '@shared/scenario/scenario'

/** What to search for. */
export type DesignGoal =
  | { kind: 'daec' | 'sec' | 'secded' | 's4ed'; k: number; checkBits?: number }
  | {
      kind: 'fuec'
      k: number
      /** By default, the fewest with which a code is found. */
      checkBits?: number
      /** Sets of errors, written as in the code's spec: `flips1+burst2@0-7`. */
      correct: string
      detect?: string
      prefer?: 'first' | 'lightest-matrix' | 'lightest-row'
    }
  | { kind: 'mission'; scenario: ScenarioSource; checkBits?: number; minimize?: 'failure' | 'sdc' }

export type DesignKind = DesignGoal['kind']

export interface DesignOptions {
  /** Default 1. */
  seed?: number
  /** Stop with the best so far. Default 60. */
  timeLimitSeconds?: number
  /** Stop after this many rounds. With the seed, it gives the same code on any machine. */
  rounds?: number
  threads?: number
}
