import { fewestMiscorrectedTriples } from '@shared/codes/matrices/yardsticks'
import type { CodeSize } from '../column-set'
import { fitsPanchenko } from '../starts'

/**
 * The fewest sets of three columns that sum to zero, among n distinct columns of r rows (Samotij and Sudakov,
 * "The Number of Additive Triples in Subsets of Abelian Groups", 2016).
 */
export function fewestThreeCycles({ k, checkBits }: CodeSize): number {
  const [n, syndromes] = [k + checkBits, 2 ** checkBits]
  let subspace = 1
  while (syndromes - subspace > n) subspace *= 2
  return Math.max(0, ((3 * n - 2 * syndromes + subspace) * (syndromes - subspace)) / 6)
}

/** A lower bound for odd-weight columns. Each 4-cycle has four triples, each taken for the fourth bit. */
function fewestOddFourCycles({ k, checkBits }: CodeSize): number {
  return Math.ceil(fewestMiscorrectedTriples(k + checkBits, checkBits) / 4)
}

/** A lower bound for any code of distance 4. */
export function fewestFourCycles(size: CodeSize): number {
  return fitsPanchenko(size) ? 0 : fewestOddFourCycles(size)
}
