import type { Random } from '@shared/base/math/random'

/** The codeword bits in error, each once, in any order. A set may reuse the array: copy it to keep it. */
export type Pattern = readonly number[]

/** Error patterns that can be listed, or drawn when they are too many. */
export interface PatternSet {
  /** Rounded when astronomical, and Infinity past the largest number. */
  readonly count: number
  /**
   * Visits each pattern once. The patterns come in blocks, and a block is skipped if `takesBlock` says no,
   * which lets threads share a set.
   */
  forEach(visit: (pattern: Pattern) => void, takesBlock?: () => boolean): void
  /** Draws a pattern uniformly. The set must not be empty. */
  sample(random: Random): Pattern
}
