// From Evain, Savin and Gherman, "Error Correction Schemes with Erasure Information for Fast Memories".
// All are for a SEC-DED code of n bits, r of them check bits, whose columns have odd weight.
import { choose } from '@shared/base/math/combinations'

/** The chances that a bit is flagged as erased. */
export interface FlagRates {
  /** P_err: if it is wrong. */
  wrong: number
  /** P_corr: if it is right. */
  right: number
}

/** Π_conv, the chance that inverting the flagged bits leaves at most one error of two (section IV). */
export function retryCorrectsPair(n: number, { wrong, right }: FlagRates): number {
  const noFalseFlag = (1 - right) ** (n - 2)
  const oneFalseFlag = (n - 2) * right * (1 - right) ** (n - 3)
  return (1 - (1 - wrong) ** 2) * noFalseFlag + wrong ** 2 * oneFalseFlag
}

/** Π_unconv, the chance that the flags select the right pair, were pairs spread evenly over the syndromes. */
export function selectCorrectsPair(n: number, r: number, { wrong, right }: FlagRates): number {
  const rivals = choose(n, 2) / evenSyndromes(r) - 1
  return 2 * wrong * (1 - wrong) * (1 - right) ** (n - 2) + wrong ** 2 * (1 - right ** 2) ** rivals
}

/**
 * A lower bound on the triples that are taken for a single error (annex II). A syndrome of x pairs accounts
 * for x(n − 2x)/3 detected triples, and the sum is greatest when the x are as equal as can be.
 */
export function fewestMiscorrectedTriples(n: number, r: number): number {
  const syndromes = evenSyndromes(r)
  const share = Math.floor(choose(n, 2) / syndromes)
  const fuller = choose(n, 2) % syndromes
  const thrice = (x: number): number => x * (n - 2 * x)
  return choose(n, 3) - Math.floor((fuller * thrice(share + 1) + (syndromes - fuller) * thrice(share)) / 3)
}

function evenSyndromes(r: number): number {
  return 2 ** (r - 1) - 1
}
