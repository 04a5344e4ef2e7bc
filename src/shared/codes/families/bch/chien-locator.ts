import type { GaloisField } from '@shared/base/math/galois-field'
import { cube } from './double-error'
import { type Locator, TOO_MANY } from './locator'

/**
 * The conventional decoder for two errors. It writes down σ(x) = S₁ + S₁²x + (S₁³ + S₃)x², which needs no
 * division, and tries x = α⁻ⁱ for each bit i (Chien, "Cyclic Decoding Procedures for
 * Bose-Chaudhuri-Hocquenghem Codes", 1964).
 */
export class ChienLocator implements Locator {
  readonly exponents = new Int32Array(2)

  constructor(
    private readonly field: GaloisField,
    private readonly length: number,
  ) {}

  locate(syndromes: Int32Array): number {
    const { field, length } = this
    const constant = syndromes[0]
    if (constant === 0) return TOO_MANY
    let linear = syndromes[1]
    let quadratic = cube(field, constant) ^ syndromes[2]
    const degree = quadratic === 0 ? 1 : 2
    let found = 0
    for (let exponent = 0; exponent < length; exponent++) {
      if ((constant ^ linear ^ quadratic) === 0) {
        this.exponents[found++] = exponent
        if (found === degree) return degree
      }
      linear = field.multiply(linear, field.exp[field.order - 1])
      quadratic = field.multiply(quadratic, field.exp[field.order - 2])
    }
    return TOO_MANY
  }
}
