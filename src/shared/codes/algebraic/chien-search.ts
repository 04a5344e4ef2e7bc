import type { GaloisField } from '@shared/base/math/galois-field'

/**
 * Finds the errors' places as the roots of the reversed locator, ∏(x + Xᵢ), by trying α⁰, α¹, … in turn
 * (Chien, "Cyclic Decoding Procedures for Bose-Chaudhuri-Hocquenghem Codes", 1964). Each root is divided
 * out, and the last two come from the quadratic formula, so one or two errors need no search at all.
 */
export class ChienSearch {
  /** After `find`, log Xᵢ for each error. */
  readonly exponents: Int32Array
  /** What is left of the polynomial, leading coefficient first. */
  private readonly rest: Int32Array
  /** For each non-zero term but the constant, its logarithm at the point being tried, and its power of x. */
  private readonly termLogs: Int32Array
  private readonly termPowers: Int32Array

  constructor(
    private readonly field: GaloisField,
    private readonly length: number,
    t: number,
  ) {
    this.exponents = new Int32Array(t)
    this.rest = new Int32Array(t + 1)
    this.termLogs = new Int32Array(t)
    this.termPowers = new Int32Array(t)
  }

  /** Whether the locator has `degree` distinct roots, none of them in the part cut off by shortening. */
  find(locator: Int32Array, degree: number): boolean {
    const { field, rest } = this
    if (locator[degree] === 0) return false
    if (degree === 1) return this.accept(0, locator[1], 0)
    for (let i = 0; i <= degree; i++) rest[i] = locator[i]
    let from = 0
    for (let left = degree; left > 2; left--) {
      const exponent = this.nextRoot(left, from)
      if (exponent < 0) return false
      this.exponents[left - 1] = exponent
      for (let i = 1; i < left; i++) rest[i] ^= field.multiply(rest[i - 1], field.exp[exponent])
      from = exponent + 1
    }
    // x = by turns x² + bx + c into y² + y = c / b². With b = 0 the root is double.
    const b = rest[1]
    const y = b === 0 ? -1 : field.solveQuadratic(field.divide(rest[2], field.multiply(b, b)))
    if (y < 0) return false
    const root = field.multiply(b, y)
    return this.accept(0, root, from) && this.accept(1, root ^ b, from)
  }

  /** A root before `from` repeats one that the search has found. */
  private accept(index: number, root: number, from: number): boolean {
    const exponent = this.field.log[root]
    this.exponents[index] = exponent
    return exponent >= from && exponent < this.length
  }

  private nextRoot(degree: number, from: number): number {
    const { rest, termLogs, termPowers, length } = this
    const { exp, log, order } = this.field
    let terms = 0
    for (let i = 0; i < degree; i++) {
      if (rest[i] === 0) continue
      termPowers[terms] = degree - i
      termLogs[terms++] = (log[rest[i]] + from * (degree - i)) % order
    }
    const constant = rest[degree]
    for (let exponent = from; exponent < length; exponent++) {
      let sum = constant
      for (let i = 0; i < terms; i++) {
        sum ^= exp[termLogs[i]]
        const next = termLogs[i] + termPowers[i]
        termLogs[i] = next < order ? next : next - order
      }
      if (sum === 0) return exponent
    }
    return -1
  }
}
