import type { GaloisField } from '@shared/base/math/galois-field'
import { BerlekampMassey } from './berlekamp-massey'
import { ChienSearch } from './chien-search'

/**
 * Finds the places and values of errors and erasures from the syndromes S₁ to Sᵣ of a word of n symbols
 * (Forney, "On Decoding BCH Codes", 1965). Symbol i has the locator X = α^(n−1−i).
 */
export class ErrataSolver {
  /** After `solve`, the erased symbols and then those found in error. */
  readonly positions: Int32Array
  /** After `solve`, what to add at each position. It is zero for an erased symbol that was right. */
  readonly values: Int32Array

  /** The syndromes with the erasures taken out. */
  private readonly reduced: Int32Array
  /** Ω(x) = S(x) ∏(1 + Xx), constant first. */
  private readonly evaluator: Int32Array
  private readonly solver: BerlekampMassey
  private readonly search: ChienSearch

  constructor(
    private readonly field: GaloisField,
    private readonly n: number,
    private readonly r: number,
  ) {
    this.positions = new Int32Array(r)
    this.values = new Int32Array(r)
    this.reduced = new Int32Array(r)
    this.evaluator = new Int32Array(r)
    this.solver = new BerlekampMassey(field, r >> 1, 'symbols')
    this.search = new ChienSearch(field, n, r >> 1)
  }

  /**
   * The first `erasures` entries of `erased` are distinct positions. Returns the number of errata, or −1 if
   * no e errors with 2e + erasures ≤ r explain the syndromes.
   */
  solve(syndromes: Int32Array, erased?: Int32Array, erasures = 0): number {
    const { field, n, r, positions, reduced, solver, search } = this
    if (erasures > r) return -1
    if (erasures === 0 && r > 1 && syndromes[0] !== 0) {
      if (this.findSingleError(syndromes)) return 1
      if (r < 4) return -1
    }
    for (let j = 0; j < r; j++) reduced[j] = syndromes[j]
    for (let i = 0; i < erasures; i++) {
      positions[i] = erased![i]
      const locator = this.locatorOf(i)
      for (let j = 0; j < r - 1 - i; j++) reduced[j] = reduced[j + 1] ^ field.multiply(locator, reduced[j])
    }
    const errors = solver.solve(reduced, r - erasures)
    if (errors < 0 || (errors > 0 && !search.find(solver.locator, errors))) return -1
    for (let i = 0; i < errors; i++) positions[erasures + i] = n - 1 - search.exponents[i]
    return this.findValues(syndromes, erasures + errors) ? erasures + errors : -1
  }

  /** A short cut for the commonest case: one error gives Sⱼ = Y Xʲ, a geometric series. S₁ must not be zero. */
  private findSingleError(syndromes: Int32Array): boolean {
    const { field, n, r } = this
    const locator = field.divide(syndromes[1], syndromes[0])
    if (locator === 0 || field.log[locator] >= n) return false
    for (let j = 2; j < r; j++) if (syndromes[j] !== field.multiply(syndromes[j - 1], locator)) return false
    this.positions[0] = n - 1 - field.log[locator]
    this.values[0] = field.divide(syndromes[0], locator)
    return true
  }

  /** Yᵢ = Xᵢ^(count−2) Ω(1/Xᵢ) / ∏ⱼ(Xᵢ + Xⱼ). Fails if an error was placed on an erasure. */
  private findValues(syndromes: Int32Array, count: number): boolean {
    const { field, evaluator, values } = this
    for (let j = 0; j < count; j++) evaluator[j] = syndromes[j]
    for (let i = 0; i < count; i++) {
      const locator = this.locatorOf(i)
      for (let j = count - 1; j > 0; j--) evaluator[j] ^= field.multiply(locator, evaluator[j - 1])
    }
    for (let i = 0; i < count; i++) {
      const locator = this.locatorOf(i)
      let numerator = 0
      let denominator = locator
      for (let j = 0; j < count; j++) {
        numerator = field.multiply(numerator, locator) ^ evaluator[j]
        if (j !== i) denominator = field.multiply(denominator, locator ^ this.locatorOf(j))
      }
      if (denominator === 0) return false
      values[i] = field.divide(numerator, denominator)
    }
    return true
  }

  private locatorOf(index: number): number {
    return this.field.exp[this.n - 1 - this.positions[index]]
  }
}
