import { choose } from '@shared/base/math/combinations'
import type { PatternSet } from './pattern-set'

/** Every choice of exactly `flips` of the given bits. */
export function flipPatterns(bits: readonly number[], flips: number): PatternSet {
  const pattern = new Array<number>(flips).fill(0)
  const deck = [...bits]
  const picks = new Int32Array(flips)
  return {
    count: choose(bits.length, flips),
    forEach(visit, takesBlock) {
      const blockDepth = Math.min(2, Math.max(0, flips - 1))
      const extend = (depth: number, from: number): void => {
        if (depth === blockDepth && takesBlock && !takesBlock()) return
        if (flips === 0) return visit(pattern)
        for (let i = from; i <= bits.length - flips + depth; i++) {
          pattern[depth] = bits[i]
          if (depth === flips - 1) visit(pattern)
          else extend(depth + 1, i + 1)
        }
      }
      extend(0, 0)
    },
    sample(random) {
      // A partial Fisher-Yates shuffle, then undone, so that a draw depends on the stream alone.
      for (let i = 0; i < flips; i++) {
        picks[i] = i + random.below(deck.length - i)
        pattern[i] = deck[picks[i]]
        deck[picks[i]] = deck[i]
      }
      for (let i = 0; i < flips; i++) deck[picks[i]] = bits[picks[i]]
      return pattern
    },
  }
}
