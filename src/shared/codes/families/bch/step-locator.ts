import type { GaloisField } from '@shared/base/math/galois-field'
import { cube, trace, traceMask } from './double-error'
import { type Locator, TOO_MANY } from './locator'

/**
 * Flips each bit in turn, and keeps the flip if the syndromes then show fewer errors (Wei and Wei,
 * "High-speed hardware decoder for double-error-correcting binary BCH codes", 1989). The paper's codes have
 * full length, so it stops after the data bits. Here the walk goes on through the check bits: an error that
 * is still missing then lies in the part cut off by shortening.
 */
export class StepLocator implements Locator {
  readonly exponents = new Int32Array(2)
  readonly traceMask: number

  constructor(
    private readonly field: GaloisField,
    private readonly length: number,
  ) {
    this.traceMask = traceMask(field)
  }

  locate(syndromes: Int32Array): number {
    const { field, length } = this
    if (this.showsThreeErrors(syndromes[0], syndromes[2])) return TOO_MANY
    // A cyclic shift multiplies Sⱼ by αʲ. Those past the bits cut off by shortening are made at once.
    let s1 = field.multiply(syndromes[0], field.alphaTo(field.order - length))
    let s3 = field.multiply(syndromes[2], field.alphaTo(3 * (field.order - length)))
    const errors = this.countErrors(s1, s3)
    let found = 0
    for (let exponent = length - 1; exponent >= 0; exponent--) {
      s1 = field.multiply(s1, field.exp[1])
      s3 = field.multiply(s3, field.exp[3])
      // The bit on trial is now at x⁰, where a flip adds 1 to both syndromes.
      if (this.countErrors(s1 ^ 1, s3 ^ 1) >= errors - found) continue
      s1 ^= 1
      s3 ^= 1
      this.exponents[found++] = exponent
      if (found === errors) return errors
    }
    return TOO_MANY
  }

  /** The alarm for S₁ = 0, and the trace test of the paper's section 6. */
  private showsThreeErrors(s1: number, s3: number): boolean {
    const cubed = cube(this.field, s1)
    return s1 === 0 || trace(this.traceMask, this.field.divide(cubed ^ s3, cubed)) === 1
  }

  /** 0, 1, or 2 for two and more. */
  private countErrors(s1: number, s3: number): number {
    if (s3 !== cube(this.field, s1)) return 2
    return s1 === 0 ? 0 : 1
  }
}
