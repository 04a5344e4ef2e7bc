import { range } from '@shared/base/math/combinations'
import type { ParityCheck } from './parity-check'

export interface DependentRow {
  /** The first row, counted from 0, that is zero or a sum of rows before it. */
  readonly dependentRow: number
}

/**
 * Brings H to systematic form by row operations, which keep the code and the order of its bits. Bit i of a
 * column is its entry in row i, of at most 32.
 *
 * The check bits are the earliest independent columns in `preferred`, and then in the rest from the last to the
 * first. They take the rows in codeword order, so [P | I] comes back unchanged.
 */
export function toSystematic(
  columns: readonly number[],
  rows: number,
  preferred: readonly number[] = [],
): ParityCheck | DependentRow {
  const reduced = columns.map((column) => column | 0)
  const candidates = [...preferred, ...range(columns.length).reverse()]
  const pivots: number[] = []
  for (let row = 0; row < rows; row++) {
    const bit = 1 << row
    const pivot = candidates.find((position) => reduced[position] & bit)
    if (pivot === undefined) return { dependentRow: row }
    const otherRows = reduced[pivot] ^ bit
    for (let position = 0; position < reduced.length; position++)
      if (reduced[position] & bit) reduced[position] ^= otherRows
    pivots.push(pivot)
  }
  const checkPositions = [...pivots].sort((a, b) => a - b)
  const newRows = pivots.map((pivot) => checkPositions.indexOf(pivot))
  return {
    columns: reduced.map((column) =>
      newRows.reduce((moved, newRow, row) => moved | (((column >>> row) & 1) << newRow), 0),
    ),
    checkPositions,
  }
}
