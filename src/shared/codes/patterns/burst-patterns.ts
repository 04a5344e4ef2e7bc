import { range } from '@shared/base/math/combinations'
import type { PatternSet } from './pattern-set'
import { addRandomSubset, forEachSubset } from './subsets'

/** Every pattern of the given bits that spans exactly `length` consecutive positions, first to last. */
export function burstPatterns(bits: readonly number[], length: number): PatternSet {
  const allowed = new Set(bits)
  const windows = bits
    .filter((first) => allowed.has(first + length - 1))
    .map((first) => ({
      ends: length === 1 ? [first] : [first, first + length - 1],
      inside: range(Math.max(0, length - 2), first + 1).filter((bit) => allowed.has(bit)),
    }))
  const widest = windows.reduce((most, { inside }) => Math.max(most, inside.length), 0)
  return {
    count: windows.reduce((sum, { inside }) => sum + 2 ** inside.length, 0),
    forEach(visit, takesBlock) {
      for (const { ends, inside } of windows) {
        if (takesBlock && !takesBlock()) continue
        const pattern = [...ends]
        forEachSubset(inside, pattern, () => visit(pattern))
      }
    },
    sample(random) {
      for (;;) {
        const { ends, inside } = windows[random.below(windows.length)]
        // A window with gaps holds fewer patterns, so it is kept less often.
        if (random.uniform() >= 2 ** (inside.length - widest)) continue
        const pattern = [...ends]
        addRandomSubset(inside, pattern, random)
        return pattern
      }
    },
  }
}
