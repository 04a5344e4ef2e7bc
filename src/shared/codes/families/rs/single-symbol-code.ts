import { range } from '@shared/base/math/combinations'
import type { GaloisField } from '@shared/base/math/galois-field'
import { SyndromeIndex } from '../../linear/syndrome-index'

export type SingleSymbolVariant = 'plain' | 'mod1' | 'mod2'

export const CHECK_SYMBOLS = { plain: 2, mod1: 2, mod2: 3 } as const

/** Column i of matrices 5, 6 and 8 of Pontarelli et al. */
function dataColumn(variant: SingleSymbolVariant, field: GaloisField, i: number): number[] {
  if (variant === 'mod2') return range(3).map((row) => (row === i % 3 ? field.exp[Math.floor(i / 3) + 1] : 1))
  return variant === 'mod1' && i % 2 === 0 ? [field.divide(1, field.exp[i]), 1] : [1, field.exp[i]]
}

/**
 * A code with H = [P | I] over GF(2^m), in which no column is a multiple of another. An error of value e in
 * symbol i gives e times column i as its syndrome: the syndrome's direction tells the place, and its scale the value.
 */
export class SingleSymbolCode {
  readonly n: number
  /** H, as a column for each symbol. */
  readonly columns: readonly (readonly number[])[]
  private readonly syndromes: Int32Array
  private readonly directions: SyndromeIndex

  constructor(
    readonly field: GaloisField,
    readonly k: number,
    variant: SingleSymbolVariant,
  ) {
    const rows = range(CHECK_SYMBOLS[variant])
    this.n = k + rows.length
    this.columns = [
      ...range(k).map((i) => dataColumn(variant, field, i)),
      ...rows.map((one) => rows.map((row) => Number(row === one))),
    ]
    this.syndromes = new Int32Array(rows.length)
    const directions = this.columns.map((column) => this.directionOf(Int32Array.from(column)))
    this.directions = new SyndromeIndex(directions, rows.length * field.m)
  }

  encode(symbols: Int32Array): void {
    const { n, k, syndromes } = this
    this.multiply(symbols, k)
    for (let i = k; i < n; i++) symbols[i] = syndromes[i - k]
  }

  /** Corrects in place. Returns the number of symbols changed, or −1 if no single error fits. */
  decode(symbols: Int32Array): number {
    const { syndromes } = this
    this.multiply(symbols, this.n)
    const direction = this.directionOf(syndromes)
    if (direction === 0) return 0
    const position = this.directions.find(direction)
    if (position < 0) return -1
    const row = position < this.k ? 0 : position - this.k
    symbols[position] ^= this.field.divide(syndromes[row], this.columns[position][row])
    return 1
  }

  /** Leaves H times the first `length` symbols in `syndromes`. */
  private multiply(symbols: Int32Array, length: number): void {
    const { field, columns, syndromes } = this
    for (let row = 0; row < syndromes.length; row++) syndromes[row] = 0
    for (let i = 0; i < length; i++) {
      if (symbols[i] === 0) continue
      const column = columns[i]
      for (let row = 0; row < syndromes.length; row++)
        syndromes[row] ^= field.multiply(symbols[i], column[row])
    }
  }

  /** The vector divided by its first non-zero entry, packed into a number. */
  private directionOf(vector: Int32Array): number {
    const { field } = this
    let packed = 0
    for (let row = 0, first = 0; row < vector.length; row++) {
      first ||= vector[row]
      if (first) packed |= field.divide(vector[row], first) << (row * field.m)
    }
    return packed
  }
}
