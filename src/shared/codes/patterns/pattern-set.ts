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

/** The patterns of sets that have none in common. */
export function union(sets: readonly PatternSet[]): PatternSet {
  const filled = sets.filter(({ count }) => count > 0)
  let count = 0
  const ends = filled.map((set) => (count += set.count))
  return {
    count,
    forEach: (visit, takesBlock) => filled.forEach((set) => set.forEach(visit, takesBlock)),
    sample(random) {
      const at = random.uniform() * count
      let [low, high] = [0, filled.length - 1]
      while (low < high) {
        const middle = (low + high) >>> 1
        if (at < ends[middle]) high = middle
        else low = middle + 1
      }
      return filled[low].sample(random)
    },
  }
}

export function listedPatterns(patterns: readonly Pattern[]): PatternSet {
  return {
    count: patterns.length,
    forEach(visit, takesBlock) {
      for (const pattern of patterns) if (!takesBlock || takesBlock()) visit(pattern)
    },
    sample: (random) => patterns[random.below(patterns.length)],
  }
}
