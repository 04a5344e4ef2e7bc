import { popCount } from '@shared/base/math/bits'
import type { Random } from '@shared/base/math/random'

/** What it costs to order one candidate, in table look-ups. */
export const CANDIDATE_WORK = 8

/** Every non-zero column of r rows: ascending, or shuffled if there is a random stream. */
export function allColumns(r: number, random?: Random): Int32Array {
  const columns = new Int32Array(2 ** r - 1)
  for (let i = 0; i < columns.length; i++) {
    const j = random ? random.below(i + 1) : i
    columns[i] = columns[j]
    columns[j] = i + 1
  }
  return columns
}

/** A stable counting sort by weight. */
export function lightestFirst(columns: Int32Array): Int32Array {
  const next = new Int32Array(34)
  for (const column of columns) next[popCount(column) + 1]++
  for (let weight = 1; weight < next.length; weight++) next[weight] += next[weight - 1]
  const sorted = new Int32Array(columns.length)
  for (const column of columns) sorted[next[popCount(column)]++] = column
  return sorted
}
