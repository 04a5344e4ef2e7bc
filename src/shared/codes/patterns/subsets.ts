import type { Random } from '@shared/base/math/random'
import type { PatternSet } from './pattern-set'

/** Every non-empty subset of the given bits. */
export function subsetPatterns(bits: readonly number[]): PatternSet {
  return {
    count: 2 ** bits.length - 1,
    forEach(visit, takesBlock) {
      bits.forEach((first, i) => {
        if (takesBlock && !takesBlock()) return
        const pattern = [first]
        forEachSubset(bits, pattern, () => visit(pattern), i + 1)
      })
    },
    sample(random) {
      const pattern: number[] = []
      while (pattern.length === 0) addRandomSubset(bits, pattern, random)
      return pattern
    },
  }
}

/** Calls `visit` with `pattern` extended by each subset of `bits` in turn, the empty one first. */
export function forEachSubset(bits: readonly number[], pattern: number[], visit: () => void, from = 0): void {
  visit()
  for (let i = from; i < bits.length; i++) {
    pattern.push(bits[i])
    forEachSubset(bits, pattern, visit, i + 1)
    pattern.pop()
  }
}

/** Extends `pattern` by each of `bits` with probability one half. */
export function addRandomSubset(bits: readonly number[], pattern: number[], random: Random): void {
  for (const bit of bits) if (random.int32() < 0) pattern.push(bit)
}
