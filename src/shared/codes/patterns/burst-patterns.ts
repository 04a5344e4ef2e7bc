import { range } from '@shared/base/math/combinations'
import type { Random } from '@shared/base/math/random'
import type { PatternSet } from './pattern-set'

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
function forEachSubset(bits: readonly number[], pattern: number[], visit: () => void, from = 0): void {
  visit()
  for (let i = from; i < bits.length; i++) {
    pattern.push(bits[i])
    forEachSubset(bits, pattern, visit, i + 1)
    pattern.pop()
  }
}

/** Extends `pattern` by each of `bits` with probability one half. */
function addRandomSubset(bits: readonly number[], pattern: number[], random: Random): void {
  for (const bit of bits) if (random.int32() < 0) pattern.push(bit)
}
