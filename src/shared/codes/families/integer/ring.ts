/**
 * The integers modulo 2^b − 1. Doubling one rotates its b bits, so the rotations of an error have the
 * rotations of its syndrome, and the least rotation can stand for them all.
 */
export class Ring {
  /** Also the all-ones byte, which is why that byte counts as zero. */
  readonly modulus: number

  constructor(readonly bits: number) {
    this.modulus = 2 ** bits - 1
  }

  /** Exact for whole numbers of either sign below 2⁵², and faster than % on those that pass 32 bits. */
  reduce(value: number): number {
    return value - Math.floor(value / this.modulus) * this.modulus
  }

  /** Multiplies by 2^turns, for 0 to b turns. */
  rotate(value: number, turns: number): number {
    return (((value << turns) | (value >>> (this.bits - turns))) & this.modulus) >>> 0
  }

  /** The fewest turns that bring a value to its least rotation. */
  turnsToLeast(value: number): number {
    let least = value
    let best = 0
    for (let turns = 1; turns < this.bits; turns++) {
      const rotated = this.rotate(value, turns)
      if (rotated < least) {
        least = rotated
        best = turns
      }
    }
    return best
  }

  leastRotation(value: number): number {
    return this.rotate(value, this.turnsToLeast(value))
  }

  /** How many different rotations a value has. */
  period(value: number): number {
    let turns = 1
    while (this.rotate(value, turns) !== value) turns++
    return turns
  }
}
