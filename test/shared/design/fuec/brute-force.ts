import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Random } from '@shared/base/math/random'
import type { AreaErrors, ErrorControl } from '@shared/codes/areas/area-errors'

/** Patterns as bit masks, straight from the definitions. */
function masksOf(terms: readonly AreaErrors[], n: number) {
  return range(2 ** n - 1, 1).filter((mask) => {
    const [low, high] = [31 - Math.clz32(mask & -mask), 31 - Math.clz32(mask)]
    return terms.some((term) => {
      if (term.area && (low < term.area.first || high > term.area.last)) return false
      if (term.kind === 'shape') return mask >> low === term.offsets.reduce((sum, at) => sum + 2 ** at, 0)
      return (term.kind === 'flips' ? popCount(mask) : high - low + 1) <= term.size
    })
  })
}

/** A matrix will do unless a codeword is the sum of a corrected pattern and another of either set. */
export function bruteForce(control: ErrorControl, k: number, r: number) {
  const n = k + r
  const corrected = [0, ...masksOf(control.correct, n)]
  const sums = [...corrected, ...masksOf(control.detect, n)].flatMap((a) => corrected.map((b) => a ^ b))
  const endingAt = range(n).map((bit) => [...new Set(sums)].filter((mask) => mask >> bit === 1))
  const holdsAt = (columns: readonly number[], bit: number) =>
    endingAt[bit].every((mask) =>
      columns.reduce((sum, column, i) => ((mask >> i) & 1 ? sum ^ column : sum), 0),
    )

  function* complete(columns: number[], choices: (bit: number) => number[]): Generator<number[]> {
    if (columns.length === n) return yield columns
    for (const column of choices(columns.length)) {
      const longer = [...columns, column]
      if (holdsAt(longer, columns.length)) yield* complete(longer, choices)
    }
  }

  const nonZero = range(2 ** r - 1, 1)
  return {
    accepts: (columns: readonly number[]) => range(n).every((bit) => holdsAt(columns, bit)),
    // A change of basis makes the first column 1, and no more symmetry than that is used.
    exists: () => !complete([], (bit) => (bit === 0 ? [1] : nonZero)).next().done,
    withChecksLast: () => [...complete([], (bit) => (bit < k ? nonZero : [1 << (bit - k)]))],
  }
}

export function randomControl(random: Random, n: number): ErrorControl {
  const term = (): AreaErrors => {
    const span = 1 + random.below(3)
    const first = random.below(n - span + 1)
    const last = first + span - 1 + random.below(n - first - span + 1)
    const area = random.below(3) === 0 ? undefined : { first, last }
    const kind = (['flips', 'flips', 'burst', 'shape'] as const)[random.below(4)]
    return kind === 'shape'
      ? { kind, offsets: [...new Set([0, span - 1])], area }
      : { kind, size: span, area }
  }
  return { correct: range(1 + random.below(2)).map(term), detect: range(random.below(3)).map(term) }
}
