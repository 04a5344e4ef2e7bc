import { rowWeights } from '@shared/codes/linear/gate-count'
import type { ParityCheck } from '@shared/codes/linear/parity-check'

/** The ones in a matrix and in each of its rows. */
export interface Weights {
  readonly total: number
  readonly rows: readonly number[]
}

export type Lightness = 'lightest-matrix' | 'lightest-row'

export function weigh(matrix: ParityCheck): Weights {
  const rows = rowWeights(matrix)
  return { total: rows.reduce((a, b) => a + b), rows }
}

/** Lower is better, entry by entry. The first is what was asked for, and the others break ties. */
export function rank({ total, rows }: Weights, prefer: Lightness): number[] {
  const heaviest = Math.max(...rows)
  const tied = rows.filter((ones) => ones === heaviest).length
  return prefer === 'lightest-row' ? [heaviest, tied, total] : [total, heaviest, tied]
}

/** The limits that a matrix keeps if and only if it beats these weights in what was asked for. */
export function limitsToBeat({ total, rows }: Weights, prefer: Lightness): Weights {
  return prefer === 'lightest-row'
    ? { total: Infinity, rows: rows.map(() => Math.max(...rows) - 1) }
    : { total: total - 1, rows: rows.map(() => Infinity) }
}
