import { forEachCombination, range } from '@shared/base/math/combinations'
import { Ring } from './ring'

/** The errors of one byte, as value read − value written. Each stands for all its rotations. */
export interface ByteErrors {
  ring: Ring
  /** Each needs a syndrome of its own. */
  correctable: readonly number[]
  /** These may share syndromes with each other, but not with a correctable error or with no error. */
  detectable: readonly number[]
  /** Whether a correction may only turn zeros back into ones. */
  oneWay: boolean
}

/** A flip changes a byte by ±2^r, and a burst of up to l bits by ±2^r times an odd number below 2^l. */
export function burstErrors(byteBits: number, burstBits: number): ByteErrors {
  const odd = range(2 ** (burstBits - 1) - 1, 1).map((half) => 2 * half + 1)
  const detectable = odd.flatMap((change) => [change, -change])
  return { ring: new Ring(byteBits), correctable: [1, -1], detectable, oneWay: false }
}

/** Up to `lostBits` ones turn to zeros, anywhere in the byte. */
export function spottyErrors(byteBits: number, lostBits: number): ByteErrors {
  const ring = new Ring(byteBits)
  const masks: number[] = []
  for (const count of range(lostBits, 1)) {
    forEachCombination(byteBits, count, (bits) => {
      const mask = bits.reduce((sum, bit) => sum + 2 ** bit, 0)
      if (ring.leastRotation(mask) === mask) masks.push(mask)
    })
  }
  // Masks that repeat within the byte have few syndromes to choose from, so they refuse a candidate soonest.
  masks.sort((a, b) => ring.period(a) - ring.period(b))
  return { ring, correctable: masks.map((mask) => -mask), detectable: [], oneWay: true }
}
