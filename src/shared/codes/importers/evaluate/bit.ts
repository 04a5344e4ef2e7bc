// Source is evaluated on symbols, so that what is found of an output holds for every input.
import { bitAt } from '../common/written-matrix'

/** Bit 0 is the constant term, and bit i + 1 the coefficient of input i. */
export type Affine = bigint

/**
 * A polynomial over GF(2) in the inputs. One of higher degree is the set of its monomials, each a mask of inputs.
 * This form is unique, so a bit that comes out as `Affine` is proved so. Undefined is a bit that is not known.
 */
export type Bit = Affine | ReadonlySet<bigint> | undefined

/** A larger product is given up as not known, which can lead only to a refusal. */
const MOST_MONOMIALS = 2048

export const input = (index: number): Affine => bitAt(index + 1)
export const isAffine = (bit: Bit): bit is Affine => typeof bit === 'bigint'
export const isConstant = (bit: Bit): bit is 0n | 1n => bit === 0n || bit === 1n

export function xor(a: Bit, b: Bit): Bit {
  if (isAffine(a) && isAffine(b)) return a ^ b
  return a === undefined || b === undefined ? undefined : sum([...monomials(a), ...monomials(b)])
}

export function and(a: Bit, b: Bit): Bit {
  if (a === 0n || b === 0n) return 0n
  if (a === 1n || b === 1n) return a === 1n ? b : a
  if (a === undefined || b === undefined) return undefined
  const [left, right] = [monomials(a), monomials(b)]
  if (left.length * right.length > MOST_MONOMIALS) return undefined
  return sum(left.flatMap((one) => right.map((other) => one | other)))
}

export const not = (a: Bit): Bit => xor(a, 1n)
export const or = (a: Bit, b: Bit): Bit => (a === 1n || b === 1n ? 1n : xor(xor(a, b), and(a, b)))

export function select(condition: Bit, ifSet: Bit, ifClear: Bit): Bit {
  if (isConstant(condition)) return condition ? ifSet : ifClear
  return xor(ifClear, and(condition, xor(ifSet, ifClear)))
}

export const parity = (bits: Bit[]): Bit => bits.reduce(xor, 0n)
export const anySet = (bits: Bit[]): Bit => bits.reduce(or, 0n)

export const BITWISE = new Map([
  ['^', xor],
  ['&', and],
  ['|', or],
])

/** The lowest bit comes first, in every vector here. */
export function bitsOf(value: bigint, width: number): Bit[] {
  const digits = BigInt.asUintN(width, value).toString(2)
  return Array.from({ length: width }, (_, bit) => (digits[digits.length - 1 - bit] === '1' ? 1n : 0n))
}

/** Undefined unless every bit is constant. */
export function valueOf(bits: Bit[]): bigint | undefined {
  if (!bits.every(isConstant)) return undefined
  return bits.reduceRight<bigint>((value, bit) => (value << 1n) | bit, 0n)
}

export function resized(bits: Bit[], width: number, signed = false): Bit[] {
  const fill = signed ? bits.at(-1) : 0n
  return Array.from({ length: width }, (_, bit) => (bit < bits.length ? bits[bit] : fill))
}

function monomials(bit: NonNullable<Bit>): bigint[] {
  if (!isAffine(bit)) return [...bit]
  const terms = bit & 1n ? [0n] : []
  for (let rest = bit >> 1n; rest !== 0n; rest &= rest - 1n) terms.push(rest & -rest)
  return terms
}

function sum(terms: bigint[]): Bit {
  const odd = new Set<bigint>()
  for (const term of terms) if (!odd.delete(term)) odd.add(term)
  if (odd.size > MOST_MONOMIALS) return undefined
  let affine = 0n
  for (const term of odd) {
    if (term & (term - 1n)) return odd
    affine |= term === 0n ? 1n : term << 1n
  }
  return affine
}
