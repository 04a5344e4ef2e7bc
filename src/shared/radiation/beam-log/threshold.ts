import type { LogResult } from './request'

/** How many offsets chance alone may lift to the threshold. */
const TOLERATED = 0.001

/**
 * The least count k, past the peak, that at most 0.001 offsets are expected to have if the flips are independent.
 * Among P pairs in N cells that number is N · Binomial(k; P, 1/N) for XOR. A difference d has the chance
 * 2(1 − d/N)/N, which gives N ∫₀¹ Binomial(k; P, 2u/N) du = N² / (2(P + 1)) · Pr[Binomial(P + 1, 2/N) > k].
 */
export function repeatThreshold(pairs: number, cells: number, operation: LogResult['operation']): number {
  const xor = operation === 'xor'
  const terms = xor ? binomialTerms(pairs, 1 / cells) : binomialTerms(pairs + 1, 2 / cells)
  let tail = 0
  for (let count = terms.length - 1; count > 0; count--) {
    const expected = xor ? cells * terms[count] : (cells ** 2 / (2 * (pairs + 1))) * tail
    if (expected > TOLERATED) return count + 1
    tail += terms[count]
  }
  return 2
}

/** From 0 to where the terms no longer matter. In logarithms, since the first may underflow. */
function binomialTerms(trials: number, chance: number): number[] {
  const terms: number[] = []
  let log = trials * Math.log1p(-chance)
  for (let count = 0; count <= trials && (count <= trials * chance || log > -200); count++) {
    terms.push(Math.exp(log))
    log += Math.log((((trials - count) / (count + 1)) * chance) / (1 - chance))
  }
  return terms
}
