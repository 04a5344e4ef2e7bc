import type { Obstacle } from '../../contract/family'
import type { ByteErrors } from './byte-errors'
import { findCoefficients } from './search'

export const MOST_BYTE_BITS = 32

/**
 * A word is its data bytes, the last of which may be short, and then `interleave` check bytes. Byte j, of
 * either kind, belongs to lane j mod `interleave`, and each lane is a code of its own.
 */
export interface Shape {
  dataBits: number
  byteBits: number
  interleave: number
}

export function countDataBytes({ dataBits, byteBits }: Shape): number {
  return Math.ceil(dataBits / byteBits)
}

export function lastByteBits({ dataBits, byteBits }: Shape): number {
  return dataBits % byteBits || byteBits
}

/** The data bytes in the longest lane. All lanes use the same coefficients. */
export function countCoefficients(shape: Shape): number {
  return Math.ceil(countDataBytes(shape) / shape.interleave)
}

/** The longest burst that never touches two bytes of one lane. */
export function longestSplitBurst(shape: Shape): number {
  const { byteBits, interleave } = shape
  return interleave === 1 ? 1 : (interleave - 2) * byteBits + lastByteBits(shape) + 1
}

/** The nearest code keeps the data bits and the errors, and widens the byte until they fit. */
export function shapeObstacle(
  shape: Shape,
  errorsOf: (byteBits: number) => ByteErrors,
): Obstacle<Shape> | undefined {
  const reasons: string[] = []
  for (let byteBits = shape.byteBits; byteBits <= MOST_BYTE_BITS; byteBits++) {
    const interleave = Math.min(shape.interleave, countDataBytes({ ...shape, byteBits }))
    const wanted = countCoefficients({ ...shape, byteBits, interleave })
    const found = findCoefficients(errorsOf(byteBits), wanted).length
    if (byteBits === shape.byteBits) {
      if (interleave < shape.interleave) {
        reasons.push(`interleave cannot exceed the number of data bytes, which is ${interleave}.`)
      }
      if (found < wanted) {
        const room = found === 0 ? 'no data' : `only ${found * interleave * byteBits} data bits`
        reasons.push(`For these errors in ${byteBits}-bit bytes, the search finds coefficients for ${room}.`)
      }
    }
    if (found < wanted) continue
    return reasons.length > 0 ? { reason: reasons.join(' '), nearest: { byteBits, interleave } } : undefined
  }
  throw new RangeError('The limits of the parameters must let the widest byte hold every size.')
}
