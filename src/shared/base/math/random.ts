import type { Bits } from './bits'

const TWO_32 = 2 ** 32

/** A 32-bit avalanche: the finaliser of MurmurHash3 (Appleby, 2011). */
export function mix32(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35)
  return x ^ (x >>> 16)
}

/** Folds a whole number of up to 53 bits into a 32-bit key. */
export function hashInto(key: number, value: number): number {
  return mix32((mix32(key ^ value) + 0x9e3779b9 + ((value / TWO_32) | 0)) | 0)
}

/** Eight hexadecimal digits. Saved studies and the names of exported files depend on them. */
export function hashText(text: string): string {
  let hash = 0
  for (const character of text) hash = hashInto(hash, character.codePointAt(0)!)
  return (hash >>> 0).toString(16).padStart(8, '0')
}

/**
 * A seeded stream: xoshiro128** (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", 2021).
 * A stream is named by three whole numbers, so that any piece of work can open its own on any thread.
 */
export class Random {
  private s0 = 0
  private s1 = 0
  private s2 = 0
  private s3 = 0

  constructor(seed: number, stream = 0, index = 0) {
    this.reseed(seed, stream, index)
  }

  reseed(seed: number, stream: number, index: number): this {
    // Two chains from different constants make the name 64 bits wide: 32 would collide within a run.
    const a = hashInto(hashInto(hashInto(0x243f6a88, seed), stream), index)
    const b = hashInto(hashInto(hashInto(0x13198a2e, index), stream), seed)
    this.s0 = a
    this.s1 = mix32((a + b) | 0)
    this.s2 = b
    this.s3 = mix32(a ^ mix32(b)) | 1
    return this
  }

  /** A stream that goes on exactly as this one will. */
  clone(): Random {
    return Object.assign(new Random(0), this)
  }

  /** 32 random bits, as a signed number. */
  int32(): number {
    const { s0, s1 } = this
    const scaled = Math.imul(s1, 5)
    const s2 = this.s2 ^ s0
    const s3 = this.s3 ^ s1
    this.s0 = s0 ^ s3
    this.s1 = s1 ^ s2
    this.s2 = s2 ^ (s1 << 9)
    this.s3 = (s3 << 11) | (s3 >>> 21)
    return Math.imul((scaled << 7) | (scaled >>> 25), 9)
  }

  /** Uniform on [0, 1), with 53 bits. */
  uniform(): number {
    return ((this.int32() >>> 5) * 2 ** 26 + (this.int32() >>> 6)) / 2 ** 53
  }

  /** A whole number from 0 to `count` − 1. For a small count 32 bits do: its values' chances differ by under 10⁻⁶. */
  below(count: number): number {
    if (count <= 4096) return (((this.int32() >>> 0) * count) / TWO_32) | 0
    return Math.floor(this.uniform() * count)
  }

  /** Exponential with mean 1. */
  exponential(): number {
    return -Math.log(1 - this.uniform())
  }

  /** Fills the first `length` bits at random, and leaves the rest of their last element zero. */
  fill(bits: Bits, length: number): void {
    const count = (length + 31) >>> 5
    for (let i = 0; i < count; i++) bits[i] = this.int32()
    if (length & 31) bits[count - 1] &= ~(-1 << (length & 31))
  }
}
