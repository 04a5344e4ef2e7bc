import type { Part } from '@shared/mechanisms/part'

/** The upsets of one part, and the codeword bits that it holds along a row. */
export interface StruckPart extends Pick<Part, 'upsetRate' | 'clusters'> {
  bits: readonly number[]
}

/**
 * If strikes reach each word at a rate of 1 an hour, times the environment's factor: how many single strikes, and
 * how many sets of two and of three that meet between two rewrites, the whole memory sees in the mission.
 */
export type Meetings = [singles: number, pairs: number, triples: number]

/** What a mission does to a word of k data bits, followed by its check bits. */
export interface MissionProblem {
  k: number
  checkBits: number
  minimize: 'failure' | 'sdc'
  parts: StruckPart[]
  interleave: number
  meetings: Meetings
  /** The data columns of known matrices, which the search must not do worse than. */
  starts: number[][]
}
