import { range } from '@shared/base/math/combinations'

/**
 * The parity lines of an nDm code: `size` bits along each of `dimensions` axes. Bits are numbered in
 * transmission order, which keeps those of one line at least mⁿ⁻¹ − mⁿ⁻² apart.
 */
export class Hypercube {
  readonly bits: number
  /** Lines are numbered axis by axis. */
  readonly lines: number
  /** At line × size + i, the bit with coordinate i along that line. The last is the line's parity. */
  readonly members: Int32Array
  /** At bit × dimensions + axis, the line through that bit. */
  readonly linesThrough: Int32Array

  constructor(
    readonly dimensions: number,
    readonly size: number,
  ) {
    this.bits = size ** dimensions
    this.lines = (dimensions * this.bits) / size
    this.members = new Int32Array(this.lines * size)
    this.linesThrough = new Int32Array(this.bits * dimensions)
    for (let bit = 0; bit < this.bits; bit++) {
      const point = this.coordinates(bit)
      point.forEach((along, axis) => {
        const line = point.reduce((index, r, other) => (other === axis ? index : index * size + r), axis)
        this.members[line * size + along] = bit
        this.linesThrough[bit * dimensions + axis] = line
      })
    }
  }

  /** Fukuta et al. (2003), eq. 1: the bit's number in base m, with the digit sum for its first digit. */
  coordinates(bit: number): number[] {
    const { dimensions, size } = this
    const digits = range(dimensions).map((i) => Math.floor(bit / size ** (dimensions - 1 - i)) % size)
    return [digits.reduce((sum, digit) => sum + digit) % size, ...digits.slice(1)]
  }

  /** The bit that differs from `bit` only in having coordinate `to` on `axis`. */
  move(bit: number, axis: number, to: number): number {
    return this.members[this.linesThrough[bit * this.dimensions + axis] * this.size + to]
  }
}
