import { degreeOf } from '@shared/base/math/galois-field'
import { polynomialFault } from '../../algebraic/field-polynomial'
import type { Obstacle } from '../../contract/family'
import type { ErasureOrder } from './guarantees'
import { CHECK_SYMBOLS, type SingleSymbolVariant } from './single-symbol-code'

export const MOST_SYMBOLS = 2047
export const MOST_CHECKS = 64
const WIDEST_DEVICE = 32
/** The three syndromes of mod2 are packed into 32 bits. */
const WIDEST_MOD2_SYMBOL = 10

interface Shape {
  n: number
  k: number
  m: number
  variant: 'cyclic' | SingleSymbolVariant
  interleave: number
  erasures: ErasureOrder
  poly?: string
  firstRoot?: number
  rootStep?: number
}

const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b))

/** The most symbols in a word. */
function longest({ variant, m }: Shape): number {
  if (variant === 'cyclic') return 2 ** m - 1
  return variant === 'mod2' ? 3 * (2 ** m - 1) : 2 ** m + 1
}

/** Keeps k, and mends the other parameters in turn. */
export function rsObstacle(given: Shape): Obstacle<Shape> | undefined {
  const nearest = { ...given }
  const { n, k, m, variant } = given
  const reasons: string[] = []
  if (variant !== 'cyclic' && n - k !== CHECK_SYMBOLS[variant]) {
    reasons.push(`n − k must be ${CHECK_SYMBOLS[variant]} for variant=${variant}.`)
    nearest.n = k + CHECK_SYMBOLS[variant]
  } else if (n <= k || n - k > MOST_CHECKS) {
    reasons.push(`n and k count symbols, and n − k must be from 1 to ${MOST_CHECKS}.`)
    nearest.n = k + (n <= k ? 2 : MOST_CHECKS)
  }
  if (nearest.n > longest(nearest)) {
    reasons.push(`With m=${m}, a word of variant=${variant} has at most ${longest(nearest)} symbols.`)
    while (nearest.n > longest(nearest)) nearest.m++
  } else if (variant === 'mod2' && m > WIDEST_MOD2_SYMBOL) {
    reasons.push(`m must be at most ${WIDEST_MOD2_SYMBOL} for variant=mod2.`)
    nearest.m = WIDEST_MOD2_SYMBOL
  }
  if (nearest.m * given.interleave > WIDEST_DEVICE) {
    reasons.push(`m × interleave must be at most ${WIDEST_DEVICE}.`)
    nearest.interleave = Math.floor(WIDEST_DEVICE / nearest.m)
  }
  if (variant !== 'cyclic' && given.erasures !== 'first') {
    reasons.push('Only variant=cyclic reads erasure flags.')
    nearest.erasures = 'first'
  }
  const { poly, firstRoot = 1, rootStep = 1 } = given
  const degree = degreeOf(Number(poly))
  const fault =
    poly !== undefined &&
    (polynomialFault(poly) ?? (degree !== nearest.m && `poly has degree ${degree}, but m is ${nearest.m}.`))
  if (fault) {
    reasons.push(fault)
    nearest.poly = undefined
  }
  if (variant !== 'cyclic' && (firstRoot !== 1 || rootStep !== 1)) {
    reasons.push('Only variant=cyclic takes firstRoot and rootStep.')
    nearest.firstRoot = nearest.rootStep = 1
  } else if (commonFactor(rootStep, 2 ** nearest.m - 1) > 1) {
    reasons.push(`rootStep must share no factor with ${2 ** nearest.m - 1}.`)
    nearest.rootStep = 1
  }
  return reasons.length > 0 ? { reason: reasons.join(' '), nearest } : undefined
}
