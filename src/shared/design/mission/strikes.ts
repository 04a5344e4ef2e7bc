import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { ArrayPlane, type Cluster } from '@shared/memory/plane'
import type { MissionProblem, StruckPart } from './problem'

/** An error in a word, and how often in an hour a strike gives it to one word. */
export interface Pattern {
  bits: number[]
  rate: number
}

/** Strikes that flip several bits of some word. The rate is that of the whole memory, over its words. */
export interface Strike {
  /** The pattern in each such word, in the order of their addresses. */
  patterns: number[]
  rate: number
}

export interface WordStrikes {
  /** The n single bits in order, and then the larger patterns from the most frequent down. */
  patterns: Pattern[]
  strikes: Strike[]
  /** The share of larger patterns, by rate, that were too many to keep. */
  leftOut: number
}

export const MOST_PATTERNS = 2048
const MOST_STEPS = 1e7

export function wordStrikes({ k, checkBits, parts, interleave }: MissionProblem): WordStrikes {
  const steps = parts.flatMap(({ bits, clusters }) =>
    clusters.map(({ cells }) => bits.length * lanesFor(cells, interleave) * cells.length),
  )
  if (steps.reduce((sum, count) => sum + count) > MOST_STEPS)
    throw new InputError('The clusters are too many or too large to design a code for. Leave the rarest out.')

  const singles = range(k + checkBits).map((bit): Pattern => ({ bits: [bit], rate: 0 }))
  const larger = new Map<string, Pattern>()
  const groups = new Map<string, number>()
  for (const part of parts) {
    forEachStrike(part, interleave, (words, rate) => {
      const keys: string[] = []
      for (const bits of words) {
        if (bits.length === 1) singles[bits[0]].rate += rate
        else {
          const key = bits.join()
          larger.set(key, { bits, rate: rate + (larger.get(key)?.rate ?? 0) })
          if (!keys.includes(key)) keys.push(key)
        }
      }
      if (keys.length > 0) groups.set(keys.join(' '), rate + (groups.get(keys.join(' ')) ?? 0))
    })
  }

  const sorted = [...larger.values()].sort((a, b) => b.rate - a.rate)
  const patterns = [...singles, ...sorted.slice(0, MOST_PATTERNS)]
  const indices = new Map(patterns.map(({ bits }, index) => [bits.join(), index]))
  const strikes = [...groups]
    .map(([keys, rate]) => ({ patterns: keys.split(' ').flatMap((key) => indices.get(key) ?? []), rate }))
    .filter((strike) => strike.patterns.length > 0)
  const dropped = totalRate(sorted.slice(MOST_PATTERNS))
  return { patterns, strikes, leftOut: dropped && dropped / totalRate(sorted) }
}

export function totalRate(list: readonly { rate: number }[]): number {
  return list.reduce((sum, { rate }) => sum + rate, 0)
}

/** Interleaving that is wider than a shape separates its cells no better. */
function lanesFor(cells: Cluster['cells'], interleave: number): number {
  return Math.min(interleave, 1 + Math.max(...cells.map(([, column]) => column)))
}

/** Lays each shape on every column of one group of interleaved words, which stands for all groups. */
function forEachStrike(
  { bits, upsetRate, clusters }: StruckPart,
  interleave: number,
  visit: (bitsByWord: number[][], rate: number) => void,
): void {
  if (upsetRate === 0) return
  const meanSize = clusters.reduce((sum, { cells, weight }) => sum + weight * cells.length, 0)
  for (const { cells, weight } of clusters) {
    const lanes = lanesFor(cells, interleave)
    const plane = new ArrayPlane({ words: Infinity, wordsPerRow: lanes * 2 ** 10, interleave: lanes }, bits)
    for (let side = 0; side < lanes * bits.length; side++) {
      const words = new Map<number, number[]>()
      for (const [row, column] of cells) {
        const word = plane.wordAt(row, side + column)
        words.set(word, [...(words.get(word) ?? []), plane.bitAt(row, side + column)])
      }
      const inOrder = [...words].sort(([a], [b]) => a - b).map(([, hit]) => hit.sort((a, b) => a - b))
      visit(inOrder, (upsetRate * weight) / meanSize / lanes)
    }
  }
}
