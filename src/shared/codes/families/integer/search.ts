import type { ByteErrors } from './byte-errors'

/** The syndrome is Σ coefficient × data byte − check byte. */
export const CHECK_COEFFICIENT = -1
/** The search is exhaustive for bytes of up to 16 bits, and stops here for wider ones. */
const CANDIDATES = 2 ** 16

/** Takes from 2, 3, 4, … each coefficient that fits with those before it, until it has `wanted` of them. */
export function findCoefficients(errors: ByteErrors, wanted: number): number[] {
  const syndromes = new ClaimedSyndromes(errors)
  const coefficients: number[] = []
  if (!syndromes.claim(CHECK_COEFFICIENT)) return coefficients
  const end = Math.min(errors.ring.modulus, CANDIDATES)
  for (let candidate = 2; candidate < end && coefficients.length < wanted; candidate++) {
    if (syndromes.claim(candidate)) coefficients.push(candidate)
  }
  return coefficients
}

/** The syndromes of the bytes so far, by least rotation. */
class ClaimedSyndromes {
  /** Zero is taken: it means no error. */
  private readonly corrected = new Set([0])
  private readonly detected = new Set<number>()

  constructor(private readonly errors: ByteErrors) {}

  /** Adds a byte with this coefficient, unless one of its errors would be mistaken for another. */
  claim(coefficient: number): boolean {
    const { ring, correctable, detectable } = this.errors
    const own = new Set<number>()
    for (const error of correctable) {
      const syndrome = this.syndromeOf(coefficient, error)
      if (this.corrected.has(syndrome) || this.detected.has(syndrome) || own.has(syndrome)) return false
      // With a shorter period, two rotations of this error would share a syndrome.
      if (ring.period(syndrome) < ring.period(Math.abs(error))) return false
      own.add(syndrome)
    }
    for (const error of detectable) {
      const syndrome = this.syndromeOf(coefficient, error)
      if (this.corrected.has(syndrome) || own.has(syndrome)) return false
    }
    for (const syndrome of own) this.corrected.add(syndrome)
    for (const error of detectable) this.detected.add(this.syndromeOf(coefficient, error))
    return true
  }

  private syndromeOf(coefficient: number, error: number): number {
    const { ring } = this.errors
    return ring.leastRotation(ring.reduce(coefficient * error))
  }
}
