import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'

/** Distinct odd-weight columns, lightest first, with the weights of any two rows within one. */
export function hsiaoMatrix(k: number): ParityCheck {
  let rows = 3
  while (2 ** (rows - 1) < k + rows) rows++
  const columns: number[] = []
  for (let weight = 3; columns.length < k; weight += 2) {
    const candidates = range(2 ** rows).filter((column) => popCount(column) === weight)
    columns.push(...balanceRows(candidates.slice(0, k - columns.length), rows))
  }
  return withIdentity(columns, rows)
}

/**
 * Moves ones from the heaviest row to the lightest. A move always exists: more columns have the heavy row
 * without the light one than the reverse, so one of them lacks its mirror image.
 */
function balanceRows(start: number[], rows: number): number[] {
  const columns = new Set(start)
  for (;;) {
    const list = [...columns]
    const weights = range(rows).map((row) => list.filter((column) => (column >>> row) & 1).length)
    const most = Math.max(...weights)
    const least = Math.min(...weights)
    if (most - least <= 1) return list.sort((a, b) => a - b)
    const heavy = 1 << weights.indexOf(most)
    const both = heavy | (1 << weights.indexOf(least))
    const moved = list.find((column) => (column & both) === heavy && !columns.has(column ^ both))!
    columns.delete(moved)
    columns.add(moved ^ both)
  }
}
