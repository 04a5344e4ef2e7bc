import { createBits, weight } from '@shared/base/math/bits'
import type { Hypercube } from './hypercube'
import { type Decoder, Syndrome } from './syndrome'

/** For 1, 2 and 3 bits, the ways in which they can share coordinates on one axis. Four have too many. */
const SHARINGS = [
  [[0]],
  [
    [0, 0],
    [0, 1],
  ],
  [
    [0, 0, 0],
    [0, 0, 1],
    [0, 1, 0],
    [0, 1, 1],
    [0, 1, 2],
  ],
]

/**
 * How many flips, up to three, the decoder always corrects. The distance is 2ⁿ, but an iterative decoder need
 * not reach half of it, and what it does reach depends on its settings. Renumbering the coordinates of an axis
 * changes no outcome, so one pattern for each choice of a sharing on each axis stands for all patterns.
 */
export function provenFlips(cube: Hypercube, decoder: Decoder): number {
  const syndrome = new Syndrome(cube)
  const zero = createBits(cube.bits)

  function corrects(pattern: number[]): boolean {
    syndrome.load(zero)
    for (const bit of new Set(pattern)) syndrome.flip(bit)
    decoder.correct(syndrome)
    return weight(syndrome.word) === 0
  }

  function correctsAll(pattern: number[], axis: number, sharings: number[][]): boolean {
    if (axis === cube.dimensions) return corrects(pattern)
    return sharings.every((sharing, index) => {
      const moved = pattern.map((bit, i) => cube.move(bit, axis, sharing[i]))
      // Where the order of the axes does not matter either, the sharings are taken in one order only.
      return correctsAll(moved, axis + 1, decoder.isotropic ? sharings.slice(index) : sharings)
    })
  }

  const firstFailure = SHARINGS.findIndex((sharings) => {
    const possible = sharings.filter((sharing) => Math.max(...sharing) < cube.size)
    return !correctsAll(sharings[0], 0, possible)
  })
  return firstFailure < 0 ? SHARINGS.length : firstFailure
}
