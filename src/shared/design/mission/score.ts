/** Rates matrices whose columns are distinct and not zero, so that every single error is corrected. */
export interface Score {
  /** The steps taken so far, which measure effort alike on every machine. */
  readonly work: number
  /** A mean number of bad outcomes in the mission. It may be Infinity in place of any value above `limit`. */
  of(columns: Int32Array, limit?: number): number
}

const ROUNDING = 1e-13

/** A difference of sums as large as `scale` is zero if rounding could explain it. */
export function unlessRounding(difference: number, scale: number): number {
  return difference > ROUNDING * scale ? difference : 0
}

/** Error patterns, packed so that their syndromes are quick to find for one matrix after another. */
export class Syndromes {
  private readonly bits: Int32Array
  private readonly starts: Int32Array

  constructor(patterns: readonly { bits: readonly number[] }[]) {
    this.bits = Int32Array.from(patterns.flatMap(({ bits }) => bits))
    this.starts = new Int32Array(patterns.length + 1)
    patterns.forEach(({ bits }, index) => (this.starts[index + 1] = this.starts[index] + bits.length))
  }

  /** The steps that it takes to find them all. */
  get work(): number {
    return this.bits.length
  }

  of(index: number, columns: Int32Array): number {
    let syndrome = 0
    for (let i = this.starts[index]; i < this.starts[index + 1]; i++) syndrome ^= columns[this.bits[i]]
    return syndrome
  }
}
