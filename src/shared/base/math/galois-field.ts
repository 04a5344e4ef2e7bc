/** A primitive polynomial for each degree m, as a mask: 0x43 is x⁶ + x + 1. Released codes depend on these. */
const PRIMITIVE_POLYNOMIALS = [
  0x7, 0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x4443, 0x8003, 0x1100b,
]
export const MIN_FIELD_DEGREE = 2
export const MAX_FIELD_DEGREE = 16

/** GF(2^m). An element is a mask of coefficients of powers of α, with bit 0 constant; addition is XOR. */
export class GaloisField {
  /** The number of non-zero elements, 2^m − 1. */
  readonly order: number
  /** α^i for i below twice the order, so that a sum of two logarithms needs no reduction. */
  readonly exp: Uint16Array
  /** Meaningless at zero. */
  readonly log: Uint16Array
  private readonly quadraticRoots: Uint16Array

  constructor(
    readonly m: number,
    readonly polynomial: number,
    /** α is x to this power, which must share no factor with the order. */
    step = 1,
  ) {
    this.order = 2 ** m - 1
    this.exp = new Uint16Array(2 * this.order)
    this.log = new Uint16Array(this.order + 1)
    const powers = new Uint16Array(this.order)
    for (let i = 0, x = 1; i < this.order; i++, x = timesX(x, m, polynomial)) powers[i] = x
    for (let i = 0; i < this.order; i++) {
      const element = powers[(i * step) % this.order]
      this.exp[i] = this.exp[i + this.order] = element
      this.log[element] = i
    }
    this.quadraticRoots = new Uint16Array(this.order + 1)
    for (let y = 2; y <= this.order; y += 2) this.quadraticRoots[this.multiply(y, y) ^ y] = y
  }

  multiply(a: number, b: number): number {
    return a === 0 || b === 0 ? 0 : this.exp[this.log[a] + this.log[b]]
  }

  /** `b` must not be zero. */
  divide(a: number, b: number): number {
    return a === 0 ? 0 : this.exp[this.log[a] + this.order - this.log[b]]
  }

  /** α to a whole power that is not negative. */
  alphaTo(exponent: number): number {
    return this.exp[exponent % this.order]
  }

  /** A root y of y² + y = c, whose other root is y + 1; −1 if there is none, which is when c has trace 1. */
  solveQuadratic(c: number): number {
    return c === 0 ? 0 : this.quadraticRoots[c] || -1
  }
}

const timesX = (element: number, m: number, polynomial: number): number =>
  (element << 1) ^ (element >>> (m - 1) ? polynomial : 0)

export const degreeOf = (polynomial: number): number => 31 - Math.clz32(polynomial)

/** Whether the powers of x, modulo the polynomial, take every non-zero value. */
export function isPrimitive(polynomial: number): boolean {
  const m = degreeOf(polynomial)
  let period = 1
  for (let x = 2; x !== 1 && period < 2 ** m; period++) x = timesX(x, m, polynomial)
  return period === 2 ** m - 1
}

const fields = new Map<number, GaloisField>()

/** The field of 2^m elements, built once. */
export function galoisField(m: number): GaloisField {
  const polynomial = PRIMITIVE_POLYNOMIALS[m - MIN_FIELD_DEGREE]
  if (!polynomial)
    throw new RangeError(`m must be from ${MIN_FIELD_DEGREE} to ${MAX_FIELD_DEGREE}, not ${m}.`)
  if (!fields.has(m)) fields.set(m, new GaloisField(m, polynomial))
  return fields.get(m)!
}
