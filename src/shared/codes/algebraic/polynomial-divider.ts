import { type Bits, clearBits, createBits, flipBit } from '@shared/base/math/bits'

/**
 * Divides by a binary polynomial g(x) of degree r, 32 bits a step, as a table-driven CRC does. In every
 * vector here, bit 0 is the coefficient of the highest power.
 */
export class PolynomialDivider {
  /** Elements in a remainder. */
  private readonly size: number
  /** For each of the four bytes of a step and each of its values, the remainder that it leaves. */
  private readonly tables: Int32Array

  /** Bit i of `divisor` is the coefficient of xⁱ. */
  constructor(divisor: bigint, degree: number) {
    const feedback = createBits(degree)
    for (let i = 0; i < degree; i++) if ((divisor >> BigInt(i)) & 1n) flipBit(feedback, degree - 1 - i)
    const size = (this.size = feedback.length)
    const tables = (this.tables = new Int32Array(1024 * size))

    // The last bit of a step leaves x^r mod g(x), and each bit before it x times as much.
    const power = feedback.slice()
    for (let bit = 31; bit >= 0; bit--) {
      tables.set(power, (((bit >>> 3) << 8) | (1 << (bit & 7))) * size)
      const carry = power[0] & 1
      shiftDown(power, 1)
      if (carry) for (let i = 0; i < size; i++) power[i] ^= feedback[i]
    }
    for (let entry = 0; entry < 1024; entry++) {
      const lowest = entry & -entry & 255
      const single = ((entry & ~255) | lowest) * size
      const others = (entry ^ lowest) * size
      for (let i = 0; i < size; i++) tables[entry * size + i] = tables[single + i] ^ tables[others + i]
    }
  }

  /** Sets `remainder` to x^r · m(x) mod g(x), where m(x) is the first `length` bits of `message`. */
  divide(message: Bits, length: number, remainder: Bits): void {
    clearBits(remainder)
    const whole = length >>> 5
    for (let w = 0; w < whole; w++) this.feed(remainder[0] ^ message[w], remainder, 1)
    const tail = length & 31
    if (tail === 0) return
    const bits = (remainder[0] ^ message[whole]) << (32 - tail)
    shiftDown(remainder, tail)
    this.feed(bits, remainder, 0)
  }

  /** Moves the remainder down by `drop` elements, and adds what 32 more bits leave. */
  private feed(bits: number, remainder: Bits, drop: number): void {
    const { size, tables } = this
    const a = (bits & 255) * size
    const b = (256 | ((bits >>> 8) & 255)) * size
    const c = (512 | ((bits >>> 16) & 255)) * size
    const d = (768 | (bits >>> 24)) * size
    for (let i = 0; i < size; i++) {
      const kept = i + drop < size ? remainder[i + drop] : 0
      remainder[i] = kept ^ tables[a + i] ^ tables[b + i] ^ tables[c + i] ^ tables[d + i]
    }
  }
}

/** `count` is from 1 to 31. */
function shiftDown(bits: Bits, count: number): void {
  const last = bits.length - 1
  for (let i = 0; i < last; i++) bits[i] = (bits[i] >>> count) | (bits[i + 1] << (32 - count))
  bits[last] >>>= count
}
