import { choose, forEachCombination } from '@shared/base/math/combinations'
import { flipGuarantees, type Guarantee } from '../contract/guarantee'
import { type ParityCheck, syndromeOf } from './parity-check'
import { SyndromeCodec } from './syndrome-codec'

function correctableFlips(distance: number): number {
  return (distance - 1) >>> 1
}

/** What a minimum distance of 3 or more promises, if the decoder corrects up to half of it and flags the rest. */
export function distanceGuarantees(distance: number): Guarantee[] {
  return flipGuarantees(correctableFlips(distance), distance >>> 1)
}

/** Such a decoder for a short code, by a table of every pattern that it corrects. */
export function boundedDistanceCodec(matrix: ParityCheck, distance: number, caution: string): SyndromeCodec {
  const correctable: number[][] = []
  for (let flips = 1; flips <= correctableFlips(distance); flips++) {
    forEachCombination(matrix.columns.length, flips, (pattern) => correctable.push([...pattern]))
  }
  return new SyndromeCodec({
    matrix,
    correctable,
    guarantees: distanceGuarantees(distance),
    cautions: [caution],
  })
}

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
