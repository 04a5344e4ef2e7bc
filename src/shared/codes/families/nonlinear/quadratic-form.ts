import { type Bits, getField, popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type GaloisField, galoisField } from '@shared/base/math/galois-field'

/**
 * f(y) = y₁y₂ + y₃y₄ + … in GF(2^r), where the yᵢ are consecutive groups of bits, constant term first. It is
 * perfect nonlinear when 2r divides the length. Otherwise the groups are narrowed as evenly as possible, so
 * that every bit still has a partner.
 */
export class QuadraticForm {
  /** Absent for r = 1, where a product is an AND. */
  readonly field?: GaloisField
  /** Group i runs from `bounds[i]` up to `bounds[i + 1]`. */
  readonly bounds: readonly number[]
  /** Any change to y moves f by a given amount for at most 1 in this many values of y. */
  readonly maskingOdds: number

  /** `length` is at least 2, and even if r = 1. */
  constructor(
    readonly length: number,
    readonly r: number,
  ) {
    const groups = 2 * Math.ceil(length / (2 * r))
    this.field = r > 1 ? galoisField(r) : undefined
    this.bounds = range(groups + 1).map((i) => Math.floor((i * length) / groups))
    this.maskingOdds = 2 ** Math.floor(length / groups)
  }

  /** Reads only the first `length` bits. */
  evaluate(y: Bits): number {
    const { field, bounds, length } = this
    let sum = 0
    if (!field) {
      for (let at = 0; at < length; at += 32) {
        const bits = getField(y, at, Math.min(32, length - at))
        sum ^= bits & (bits >>> 1) & 0x55555555
      }
      return popCount(sum) & 1
    }
    for (let i = 1; i < bounds.length; i += 2) {
      const left = getField(y, bounds[i - 1], bounds[i] - bounds[i - 1])
      sum ^= field.multiply(left, getField(y, bounds[i], bounds[i + 1] - bounds[i]))
    }
    return sum
  }
}
