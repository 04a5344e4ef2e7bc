import type { GaloisField } from '@shared/base/math/galois-field'
import { BerlekampMassey } from '../../algebraic/berlekamp-massey'
import { ChienSearch } from '../../algebraic/chien-search'

/** What `locate` returns for a word that is more than t flips from every codeword. */
export const TOO_MANY = -1

/** Finds the errors of a word from its syndromes. */
export interface Locator {
  /** After `locate`, the power of x at which each error lies. */
  readonly exponents: Int32Array
  /** Takes S₁ to S₂ₜ, not all zero. Returns the number of errors, or `TOO_MANY`. */
  locate(syndromes: Int32Array): number
}

/** The decoder for any t. */
export class BerlekampMasseyLocator implements Locator {
  readonly exponents: Int32Array
  private readonly solver: BerlekampMassey
  private readonly search: ChienSearch

  constructor(field: GaloisField, length: number, t: number) {
    this.solver = new BerlekampMassey(field, t, 'binary')
    this.search = new ChienSearch(field, length, t)
    this.exponents = this.search.exponents
  }

  locate(syndromes: Int32Array): number {
    const errors = this.solver.solve(syndromes)
    return errors >= 0 && this.search.find(this.solver.locator, errors) ? errors : TOO_MANY
  }
}
