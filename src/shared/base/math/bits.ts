/**
 * A packed bit vector: bit i is bit i % 32 of element ⌊i / 32⌋, and bits past its length are zero.
 * The elements are signed because V8 keeps those unboxed.
 */
export type Bits = Int32Array

export function createBits(length: number): Bits {
  return new Int32Array((length + 31) >>> 5)
}

export function getBit(bits: Bits, index: number): number {
  return (bits[index >>> 5] >>> (index & 31)) & 1
}

export function setBit(bits: Bits, index: number, value: number): void {
  bits[index >>> 5] = (bits[index >>> 5] & ~(1 << (index & 31))) | (value << (index & 31))
}

export function flipBit(bits: Bits, index: number): void {
  bits[index >>> 5] ^= 1 << (index & 31)
}

/** Reads `width` (1 to 32) bits from `start`, which is the least significant, as an unsigned number. */
export function getField(bits: Bits, start: number, width: number): number {
  const shift = start & 31
  let value = bits[start >>> 5] >>> shift
  if (shift + width > 32) value |= bits[(start >>> 5) + 1] << (32 - shift)
  return (value & (-1 >>> (32 - width))) >>> 0
}

/** XORs the low `width` (1 to 32) bits of `value` into the vector from `start`. */
export function xorField(bits: Bits, start: number, width: number, value: number): void {
  const shift = start & 31
  const field = value & (-1 >>> (32 - width))
  bits[start >>> 5] ^= field << shift
  if (shift + width > 32) bits[(start >>> 5) + 1] ^= field >>> (32 - shift)
}

export function setField(bits: Bits, start: number, width: number, value: number): void {
  xorField(bits, start, width, getField(bits, start, width) ^ value)
}

/** Whether two vectors differ within `length` bits from `from`. */
export function differ(a: Bits, b: Bits, from: number, length: number): boolean {
  if (length === 0) return false
  const last = (from + length - 1) >>> 5
  let mask = -1 << (from & 31)
  for (let i = from >>> 5; i < last; i++, mask = -1) if ((a[i] ^ b[i]) & mask) return true
  return ((a[last] ^ b[last]) & mask & (-1 >>> (31 - ((from + length - 1) & 31)))) !== 0
}

/** Copies `length` bits, and leaves the rest of the target as it is. */
export function moveBits(source: Bits, from: number, target: Bits, to: number, length: number): void {
  for (let done = 0; done < length; done += 32) {
    const width = Math.min(32, length - done)
    setField(target, to + done, width, getField(source, from + done, width))
  }
}

// The loops below beat TypedArray.fill and .set, whose call overhead dominates on a few elements.

export function clearBits(bits: Bits): void {
  for (let i = 0; i < bits.length; i++) bits[i] = 0
}

/** Makes `target` the first `length` bits of `source`, followed by zeros. */
export function copyBits(source: Bits, target: Bits, length: number): void {
  const whole = length >>> 5
  for (let i = 0; i < whole; i++) target[i] = source[i]
  for (let i = whole; i < target.length; i++) target[i] = 0
  if (length & 31) target[whole] = source[whole] & ~(-1 << (length & 31))
}

export function equalBits(a: Bits, b: Bits): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

export function popCount(value: number): number {
  let x = value - ((value >>> 1) & 0x55555555)
  x = (x & 0x33333333) + ((x >>> 2) & 0x33333333)
  return Math.imul((x + (x >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

export function weight(bits: Bits): number {
  let total = 0
  for (let i = 0; i < bits.length; i++) total += popCount(bits[i])
  return total
}

/** The indices of the set bits, ascending. */
export function setPositions(bits: Bits): number[] {
  const positions: number[] = []
  for (let i = 0; i < bits.length; i++) {
    for (let rest = bits[i]; rest !== 0; rest &= rest - 1)
      positions.push(32 * i + 31 - Math.clz32(rest & -rest))
  }
  return positions
}
