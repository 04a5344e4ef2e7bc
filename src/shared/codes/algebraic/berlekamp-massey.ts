import type { GaloisField } from '@shared/base/math/galois-field'

/** Finds the error locator from the syndromes (Massey, "Shift-Register Synthesis and BCH Decoding", 1969). */
export class BerlekampMassey {
  /** After `solve`, the coefficients of Λ(x) = ∏(1 + Xᵢx), constant first. */
  readonly locator: Int32Array
  /** Λ as it was before its degree last grew. */
  private readonly previous: Int32Array
  private readonly stride: number

  /** In a binary code S₂ⱼ = Sⱼ², so every other discrepancy is zero and is skipped. */
  constructor(
    private readonly field: GaloisField,
    private readonly t: number,
    alphabet: 'binary' | 'symbols',
  ) {
    this.locator = new Int32Array(t + 1)
    this.previous = new Int32Array(t + 1)
    this.stride = alphabet === 'binary' ? 2 : 1
  }

  /**
   * Takes `count` syndromes from S₁, at most 2t + 1. Returns the number of errors that they imply, or −1 if
   * that is more than half of `count`.
   */
  solve(syndromes: Int32Array, count = 2 * this.t): number {
    const { field, t, locator, previous, stride } = this
    for (let i = 1; i <= t; i++) locator[i] = previous[i] = 0
    locator[0] = previous[0] = 1
    let degree = 0
    let previousDiscrepancy = 1
    for (let step = 0, gap = 1; step < count; step += stride, gap += stride) {
      let discrepancy = syndromes[step]
      for (let i = 1; i <= degree; i++) discrepancy ^= field.multiply(locator[i], syndromes[step - i])
      if (discrepancy === 0) continue
      const grows = 2 * degree <= step
      if (grows) degree = step + 1 - degree
      if (2 * degree > count) return -1
      const scale = field.divide(discrepancy, previousDiscrepancy)
      // Downwards, so that each entry of `previous` is read before it is replaced.
      for (let i = degree; i >= 0; i--) {
        const old = locator[i]
        if (i >= gap) locator[i] ^= field.multiply(scale, previous[i - gap])
        if (grows) previous[i] = old
      }
      if (grows) {
        previousDiscrepancy = discrepancy
        gap = 0
      }
    }
    return degree
  }
}
