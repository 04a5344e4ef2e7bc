import { syndromeOf } from './parity-check'
import type { SyndromeCode } from './syndrome-codec'

type Decoder = Pick<SyndromeCode, 'matrix' | 'correctable'>

/** How many pairs of flipped bits a syndrome decoder misses, or takes for another pattern. */
export function countSilentPairs({ matrix, correctable }: Decoder): number {
  const { columns } = matrix
  const unflagged = new Set(correctable.map((pattern) => syndromeOf(matrix, pattern))).add(0)
  let pairs = 0
  for (let a = 0; a < columns.length; a++) {
    for (let b = 0; b < a; b++) if (unflagged.has(columns[a] ^ columns[b])) pairs++
  }
  return pairs - correctable.filter((pattern) => pattern.length === 2).length
}

/** How many triples of flipped bits a syndrome decoder misses, or takes for another pattern. */
export function countSilentTriples({ matrix, correctable }: Decoder): number {
  const { columns } = matrix
  const unflagged = [0, ...correctable.map((pattern) => syndromeOf(matrix, pattern))]
  /** How many pairs of the bits before the last have each syndrome. */
  const pairs = new Map<number, number>()
  let triples = 0
  columns.forEach((column, last) => {
    for (const syndrome of unflagged) triples += pairs.get(syndrome ^ column) ?? 0
    for (let bit = 0; bit < last; bit++)
      pairs.set(columns[bit] ^ column, (pairs.get(columns[bit] ^ column) ?? 0) + 1)
  })
  return triples - correctable.filter((pattern) => pattern.length === 3).length
}
