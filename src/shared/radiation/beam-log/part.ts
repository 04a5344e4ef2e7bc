import { LIMITS } from '@shared/base/yaml/limits'
import type { LoggedPart } from './request'

/** The flipped bits of each word that an event touched. */
export function bitsByWord(event: number[], wordBits: number): number[][] {
  const words = new Map<number, number[]>()
  for (const cell of event) {
    const [word, bit] = [Math.floor(cell / wordBits), cell % wordBits]
    if (!words.get(word)?.push(bit)) words.set(word, [bit])
  }
  return [...words.values()]
}

/**
 * A log shows no physical shape, but it does show which flips share a word. So each word gets a row of its own,
 * with its flips as far apart as their bits. Nothing if a scenario could not hold the shapes.
 */
export function clustersOfEvents(events: number[][], wordBits: number): LoggedPart['clusters'] | undefined {
  const weights = new Map<string, number>()
  for (const event of events) {
    const rows = bitsByWord(event, wordBits).map(rowOf).sort()
    if (rows.length > LIMITS.clusterSide || rows.some(({ length }) => length > LIMITS.clusterSide))
      return undefined
    weights.set(rows.join(), (weights.get(rows.join()) ?? 0) + 1)
  }
  if (weights.size > LIMITS.clusters) return undefined
  return [...weights]
    .sort(([a], [b]) => a.length - b.length)
    .map(([rows, weight]) => ({ shape: rows.split(','), weight }))
}

function rowOf(bits: number[]): string {
  const row = Array<string>(bits.at(-1)! - bits[0] + 1).fill('.')
  for (const bit of bits) row[bit - bits[0]] = 'X'
  return row.join('')
}

/** Such shapes keep their flips in one word only without interleaving. */
export function hasSameWordShapes({ clusters }: Pick<LoggedPart, 'clusters'>): boolean {
  return clusters.some(({ shape }) => shape.some((row) => row.length > 1))
}
