import { choose, forEachCombination } from '@shared/base/math/combinations'
import { type ParityCheck, syndromeOf } from './parity-check'

/** Enough for every pair in the longest word. */
const MOST_PATTERNS = 600_000

export interface Distance {
  value: number
  /** Otherwise it is at least `value`. */
  exact: boolean
}

/** The weight of the lightest codeword, found as two halves that have the same syndrome. */
export function minimumDistance(matrix: ParityCheck): Distance {
  const n = matrix.columns.length
  const weights = new Map([[0, 0]])
  for (let half = 1; ; half++) {
    if (choose(n, half) > MOST_PATTERNS) return { value: 2 * half - 1, exact: false }
    let lightest = Infinity
    forEachCombination(n, half, (pattern) => {
      const syndrome = syndromeOf(matrix, pattern)
      const otherHalf = weights.get(syndrome)
      if (otherHalf === undefined) weights.set(syndrome, half)
      else lightest = Math.min(lightest, half + otherHalf)
    })
    if (lightest < Infinity) return { value: lightest, exact: true }
  }
}
