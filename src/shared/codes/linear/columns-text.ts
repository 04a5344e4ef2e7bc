import { InputError } from '@shared/base/errors/input-error'
import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { MAX_ROWS, type ParityCheck } from './parity-check'
import { toSystematic } from './systematic'

export const MAX_COLUMNS = 1024

/** The columns of H in hexadecimal, joined by dots. The lowest bit of each is its entry in the first row. */
export function formatColumns(columns: readonly number[]): string {
  return columns.map((column) => (column >>> 0).toString(16)).join('.')
}

/** In lower case, and without leading zeros or spaces around the dots. */
export function tidyColumns(text: string): string {
  const columns = text.toLowerCase().split('.')
  return columns.map((column) => column.trim().replace(/^0+(?=[\da-f])/, '')).join('.')
}

/**
 * Reads any H with independent rows, and brings it to systematic form. The check bits are the columns of
 * weight one, as far as there are any, and then the last ones that can be. Throws `InputError` if it is wrong.
 */
export function parseColumns(text: string): ParityCheck {
  const columns = tidyColumns(text).split('.').map(parseColumn)
  const n = columns.length
  const rows = 32 - Math.clz32(columns.reduce((all, column) => all | column))
  if (n > MAX_COLUMNS)
    throw new InputError(`The matrix has ${n} columns, and at most ${MAX_COLUMNS} are allowed.`)
  if (rows === 0) throw new InputError('The matrix is all zeros, so it checks nothing.')
  if (n <= rows) {
    throw new InputError(`The matrix leaves no data bits: it needs more columns (${n}) than rows (${rows}).`)
  }
  const units = range(n).filter((bit) => popCount(columns[bit]) === 1)
  const matrix = toSystematic(columns, rows, units.reverse())
  if ('dependentRow' in matrix) {
    throw new InputError(
      `Row ${matrix.dependentRow} of the matrix, counted from 0, is zero or a sum of rows before it. Leave it out.`,
    )
  }
  return matrix
}

function parseColumn(text: string, bit: number): number {
  if (!/^[\da-f]+$/.test(text)) {
    throw new InputError(
      `Column ${bit} of the matrix, "${text}", is not hexadecimal. Join the columns with dots, as in 3.5.6.7.1.2.4.`,
    )
  }
  const column = parseInt(text, 16)
  if (column >= 2 ** MAX_ROWS) {
    throw new InputError(`Column ${bit} of the matrix, "${text}", has more than ${MAX_ROWS} rows.`)
  }
  return column
}
