import { range } from '@shared/base/math/combinations'
import type { Grid } from '../../contract/codec'
import type { Pairing } from './bit-rule'
import { LINE_CODES } from './line-codes'

/** In data bits. */
export const LONGEST_LINE = 512

/** The array of data bits, without its checks. */
export interface Shape {
  rows: number
  columns: number
}

/** Every array that k bits fill, from the widest. */
export function shapesOf(k: number): Shape[] {
  return range(LONGEST_LINE, 1)
    .map((rows) => ({ rows, columns: k / rows }))
    .filter(({ columns }) => Number.isInteger(columns) && columns <= LONGEST_LINE)
}

/** The shape with the fewest check bits. Among equals the squarest, whose decoder is the smallest. */
export function bestShape(k: number, pairing: Pairing): Shape {
  const { row, column } = LINE_CODES[pairing]
  const checks = ({ rows, columns }: Shape): number =>
    rows * row.checkBits(columns) + columns * column.checkBits(rows)
  return shapesOf(k).sort((a, b) => checks(a) - checks(b) || a.rows + a.columns - b.rows - b.columns)[0]
}

/** The data row by row, each row's checks to its right, then each column's below it. The corner is empty. */
export function layOut({ rows, columns }: Shape, rowChecks: number, columnChecks: number): Grid {
  const width = columns + rowChecks
  return {
    rows: rows + columnChecks,
    columns: width,
    cells: [
      ...range(rows).flatMap((row) => range(columns, row * width)),
      ...range(rows).flatMap((row) => range(rowChecks, row * width + columns)),
      ...range(columns).flatMap((column) => range(columnChecks, rows).map((row) => row * width + column)),
    ],
  }
}
