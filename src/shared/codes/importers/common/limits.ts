import { InputError } from '@shared/base/errors/input-error'
import { MAX_COLUMNS } from '../../linear/columns-text'
import { MAX_ROWS } from '../../linear/parity-check'

/** Several times the largest matrix in its longest form. */
export const MAX_CHARACTERS = 2 ** 20

export function assertSize(rows: number, columns: number): void {
  if (rows > MAX_ROWS) {
    throw new InputError(
      `The matrix has ${rows} rows, and at most ${MAX_ROWS} are allowed. Expected H, with a row for each check bit, and one code in a file.`,
    )
  }
  if (columns > MAX_COLUMNS)
    throw new InputError(`The word has ${columns} bits, and at most ${MAX_COLUMNS} are allowed.`)
}
