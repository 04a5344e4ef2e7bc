import { type GaloisField, MAX_FIELD_DEGREE, MIN_FIELD_DEGREE } from '@shared/base/math/galois-field'

/** The exponents of the roots of g(x): those of α¹ to α²ᵗ and their conjugates, in cyclotomic cosets. */
function rootCosets(m: number, t: number): number[][] {
  const order = 2 ** m - 1
  const seen = new Set<number>()
  const cosets: number[][] = []
  for (let first = 1; first < 2 * t; first += 2) {
    const coset: number[] = []
    for (let exponent = first % order; !seen.has(exponent); exponent = (2 * exponent) % order) {
      seen.add(exponent)
      coset.push(exponent)
    }
    if (coset.length > 0) cosets.push(coset)
  }
  return cosets
}

/** The degree of g(x), which is at most m·t. */
export function checkBits(m: number, t: number): number {
  return rootCosets(m, t).flat().length
}

/** The data bits of the unshortened code. */
export function mostDataBits(m: number, t: number): number {
  return 2 ** m - 1 - checkBits(m, t)
}

/** The degree of the smallest field that has room for k data bits. */
export function smallestFieldDegree(k: number, t: number): number {
  let m = MIN_FIELD_DEGREE
  while (m <= MAX_FIELD_DEGREE && mostDataBits(m, t) < k) m++
  return m
}

/** g(x), the product of the minimal polynomials of its roots. Bit i is the coefficient of xⁱ. */
export function generatorPolynomial(field: GaloisField, t: number): bigint {
  let generator = 1n
  for (const coset of rootCosets(field.m, t)) {
    const factor = minimalPolynomial(field, coset)
    generator = factor.reduce((sum, term, power) => (term ? sum ^ (generator << BigInt(power)) : sum), 0n)
  }
  return generator
}

/** ∏(x + α^e) over a coset, constant first. Every coefficient is 0 or 1. */
function minimalPolynomial(field: GaloisField, coset: number[]): number[] {
  return coset.reduce(
    (product, exponent) =>
      [...product, 0].map((term, i) => field.multiply(term, field.exp[exponent]) ^ (product[i - 1] ?? 0)),
    [1],
  )
}
