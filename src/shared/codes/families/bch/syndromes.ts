import type { Bits } from '@shared/base/math/bits'
import type { GaloisField } from '@shared/base/math/galois-field'

/**
 * Evaluates Sⱼ = w(αʲ) on the remainder of the word w(x) by g(x), which is far shorter than the word and has
 * the same value at every root of g(x).
 */
export class Syndromes {
  /** After `evaluate`, S₁ to S₂ₜ. */
  readonly values: Int32Array
  /** For each nibble of the remainder and each of its values, its share of the t odd syndromes. */
  private readonly tables: Uint16Array

  constructor(
    private readonly field: GaloisField,
    private readonly t: number,
    checkBits: number,
  ) {
    this.values = new Int32Array(2 * t)
    this.tables = new Uint16Array(Math.ceil(checkBits / 4) * 16 * t)
    for (let position = 0; position < checkBits; position++) {
      const table = (position >>> 2) << 4
      const bit = 1 << (position & 3)
      for (let j = 0; j < t; j++) {
        const share = field.alphaTo((2 * j + 1) * (checkBits - 1 - position))
        for (let entry = table; entry < table + bit; entry++) {
          this.tables[(entry + bit) * t + j] = this.tables[entry * t + j] ^ share
        }
      }
    }
  }

  /** Bit 0 of the remainder is the coefficient of its highest power. */
  evaluate(remainder: Bits): Int32Array {
    const { field, t, values, tables } = this
    for (let j = 0; j < t; j++) values[2 * j] = 0
    for (let i = 0; i < remainder.length; i++) {
      for (let rest = remainder[i], table = 128 * i; rest !== 0; rest >>>= 4, table += 16) {
        const at = (table | (rest & 15)) * t
        for (let j = 0; j < t; j++) values[2 * j] ^= tables[at + j]
      }
    }
    // S₂ⱼ = Sⱼ²
    for (let j = 0; j < t; j++) values[2 * j + 1] = field.multiply(values[j], values[j])
    return values
  }
}
