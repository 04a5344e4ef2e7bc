import type { Probability } from '@shared/base/math/estimate'

export const LOG_LIMITS: Record<'files' | 'words' | 'wordBits' | 'flips' | 'pairs', number> = {
  files: 200,
  words: 2 ** 40,
  wordBits: 1024,
  flips: 200_000,
  pairs: 20_000_000,
}

export interface LogRequest {
  /** The runs of one part. A name is for messages only. */
  logs: { text: string; name?: string }[]
  words: number
  wordBits: number
}

/** The keys of a scenario's `part` that a log can give. */
export interface LoggedPart {
  source: string
  clusters: { shape: string[]; weight: number }[]
}

export interface LogResult {
  flips: number
  /** How many words were read with 1, 2, … flips. */
  flipsPerWord: Record<string, number>
  wordsWithSeveralFlips: number
  /** How many of those independent flips would make. */
  wordsByChance: number
  /** How two cells are compared. */
  operation: 'xor' | 'difference'
  /** Pairs of cells that flipped in one read cycle. */
  pairs: number
  /** An offset that is seen this often is not chance. */
  threshold: number
  /** How often each accepted offset, in hexadecimal, was seen. */
  signatures: Record<string, number>
  /** How many pairs of independent flips the signatures are expected to join. */
  falsePairs: number
  events: number
  eventsBySize: Record<string, number>
  /** Events in which the signatures join several flips of one word. */
  sameWordEvents: number
  /** Of all events, those that put several flips in one word, with or without a signature, less chance. */
  sameWordShare: Probability
  /** Absent where a warning says that the events cannot be trusted. */
  part?: LoggedPart
  warnings: string[]
  notes: string[]
}
