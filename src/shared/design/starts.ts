// Matrices from which annealing sets out. Single moves seldom lead from one of these families to another.
import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { galoisField } from '@shared/base/math/galois-field'
import type { Random } from '@shared/base/math/random'
import { type ParityCheck, withIdentity } from '@shared/codes/linear/parity-check'
import type { CodeSize } from './column-set'

/** Columns of odd weight, lightest first. When they run out, even ones from the top, which share a row. */
export function oddColumnsFirst({ k, checkBits }: CodeSize): ParityCheck {
  const columns = range(2 ** checkBits).filter((column) => popCount(column) > 1)
  const odd = columns.filter((column) => popCount(column) % 2 === 1).sort(byWeight)
  const even = columns.filter((column) => popCount(column) % 2 === 0).reverse()
  return withIdentity([...odd, ...even].slice(0, k), checkBits)
}

/**
 * Column i is x^(r+i) modulo (x + 1)p(x), for a primitive p. It corrects adjacent pairs for any n below 2^(r−1)
 * (Abramson, "A Class of Systematic Codes for Non-Independent Errors", 1959). Its bits are mirrored, so that the
 * check bits come last.
 */
export function abramsonMatrix({ k, checkBits }: CodeSize): ParityCheck {
  const { polynomial } = galoisField(checkBits - 1)
  const generator = polynomial ^ (polynomial << 1)
  const mirror = (column: number): number =>
    range(checkBits).reduce((sum, row) => (sum << 1) | ((column >> row) & 1), 0)
  let power = 1 << (checkBits - 1)
  const columns = range(k).map(() => {
    power <<= 1
    if (power >> checkBits) power ^= generator
    return mirror(power)
  })
  return withIdentity(columns.reverse(), checkBits)
}

/**
 * A longer code of distance 4 has only odd-weight columns in systematic form (Davydov and Tombak, "Quasi-Perfect
 * Linear Binary Codes with Distance 4 and Complete Caps in Projective Geometry", 1989).
 */
export function fitsPanchenko({ k, checkBits }: CodeSize): boolean {
  return checkBits >= 4 && k + checkBits <= 5 * 2 ** (checkBits - 4)
}

/**
 * A random shortening of Panchenko's code, whose columns hold 1, 2, 4, 8 or 15 in four rows and anything in the rest.
 * Its pairs spread over 11/16 of the syndromes, not half as with odd weights, so fewer of them share one.
 */
export function panchenkoMatrix({ k, checkBits }: CodeSize, random: Random): ParityCheck {
  // To make it systematic, each further row gets as its check bit a column that holds one of the five.
  const heads = [1, 2, 4, 8, 15]
  const checks = range(checkBits).map((row) => heads[row < 4 ? row : random.below(5)])
  const headOf = (column: number): number =>
    checks.reduce((sum, head, row) => ((column >> row) & 1 ? sum ^ head : sum), 0)
  const columns = range(2 ** checkBits).filter(
    (column) => popCount(column) > 1 && heads.includes(headOf(column)),
  )
  return withIdentity(columns.sort(byWeight).slice(0, k), checkBits)
}

function byWeight(a: number, b: number): number {
  return popCount(a) - popCount(b)
}
