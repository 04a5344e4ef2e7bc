import { range } from '@shared/base/math/combinations'

export const MAX_ROWS = 32

/** A systematic parity-check matrix H over GF(2), of 1 to 32 rows. */
export interface ParityCheck {
  /** For each codeword bit, the syndrome of an error in it: bit i is the entry in row i. */
  readonly columns: readonly number[]
  /** For each row, the codeword bit that is its check bit. That bit's column has this row alone. */
  readonly checkPositions: readonly number[]
}

/** H = [P | I]: data bits first, check bits after. */
export function withIdentity(dataColumns: readonly number[], rows: number): ParityCheck {
  return {
    columns: [...dataColumns, ...range(rows).map((row) => 1 << row)],
    checkPositions: range(rows, dataColumns.length),
  }
}

export function assertSystematic({ columns, checkPositions }: ParityCheck): void {
  const rows = checkPositions.length
  if (rows < 1 || rows > MAX_ROWS) throw new RangeError(`H must have 1 to ${MAX_ROWS} rows, not ${rows}.`)
  if (columns.some((column) => column >>> 0 >= 2 ** rows)) {
    throw new RangeError(`A column of H has more than ${rows} rows.`)
  }
  if (checkPositions.some((position, row) => (columns[position] | 0) !== 1 << row)) {
    throw new RangeError('The check bits of H do not form an identity matrix.')
  }
}

/** The syndrome of errors in the given bits, as a signed number. */
export function syndromeOf({ columns }: ParityCheck, positions: readonly number[]): number {
  return positions.reduce((syndrome, position) => syndrome ^ columns[position], 0)
}

/** The correctable patterns of a single-error-correcting code. */
export function singleErrors({ columns }: ParityCheck): number[][] {
  return columns.map((_, position) => [position])
}
