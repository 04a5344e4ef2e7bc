import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { assertSize } from './common/limits'
import {
  bitAt,
  bitLength,
  columnsOf,
  type ImportOptions,
  ownBits,
  reversedBits,
  type WrittenMatrix,
} from './common/written-matrix'

/** The rows over every bit of the word, with bit 0 first. `notes` gains what had to be inferred. */
export function overWholeWord(
  written: WrittenMatrix,
  options: ImportOptions,
  notes: string[],
): WrittenMatrix {
  const r = written.rows.length
  assertSize(r, written.width)
  const stated = statedLength(options, r)
  const n = stated ?? inferLength(written, notes)
  assertSize(r, n)
  const k = n - r
  if (k < 1)
    throw new InputError(
      `The matrix leaves no data bits: it needs more columns (${n}) than rows (${r}). Is it transposed?`,
    )
  if (k < r)
    notes.push('It has more rows than data bits. If this is the generator matrix G, give H in its place.')
  const fits =
    written.covers === 'word' ? written.width === n : written.rows.every(({ bits }) => bitLength(bits) <= n)
  const lacksChecks =
    written.covers === 'word' ? written.width === k && !written.checks : leavesRoom(written, k)
  if (!fits && !lacksChecks) {
    throw new InputError(
      `The ${r} rows are ${written.width} bits wide, which is neither the data nor the word of a (${n},${k}) code.`,
    )
  }
  const { rows, ...rest } = inOrder(written, lacksChecks ? k : n, options.order)
  if (!lacksChecks) return { ...rest, rows, width: n }
  const whole = rows.map((row, at) => ({ ...row, bits: row.bits | bitAt(k + at) }))
  const guessedK = stated === undefined && n > written.width ? k : undefined
  return { ...rest, rows: whole, width: n, checks: range(r, k), checksAppended: true, guessedK }
}

function statedLength({ n, k }: ImportOptions, r: number): number | undefined {
  for (const [key, size] of Object.entries({ n, k })) {
    if (size !== undefined && !(Number.isInteger(size) && size > 0))
      throw new InputError(`${key} must be a whole number above 0.`)
  }
  if (n !== undefined && k !== undefined && n - k !== r)
    throw new InputError(`A (${n},${k}) code has ${n - k} check bits, but the matrix has ${r} rows.`)
  return n ?? (k === undefined ? undefined : k + r)
}

/** A text may not say whether its rows cover the check bits, but the columns mostly do. */
function inferLength(written: WrittenMatrix, notes: string[]): number {
  const { rows, width, covers, order } = written
  const r = rows.length
  const hasUnitColumn = rows.some((row) => ownBits(row, rows) !== 0n)
  const looksLikeData = r > 2 && !hasUnitColumn && width >= 8 && Number.isInteger(Math.log2(width))
  if (covers === 'word' && !(looksLikeData && order)) return width
  if (covers !== 'word') {
    if (width > r && leavesRoom(written, width - r)) return width
    // Beside a check bit of its own, a data bit in one row alone could not be corrected.
    if (r > 2 && hasUnitColumn && new Set(columnsOf(rows, width)).size === width) return width
    if (looksLikeData) {
      notes.push(
        `The masks hold no check bits, so they cover ${width} data bits. If they cover the whole word, give n=${width}.`,
      )
      return width + r
    }
  }
  throw new InputError(
    `The rows are ${width} bits wide, and may cover the data bits alone or the whole word. Say which with k=${width} or n=${width}.`,
  )
}

/** Whether each row leaves out bit k + row and all above, as an encoder's masks do. */
function leavesRoom({ rows }: WrittenMatrix, k: number): boolean {
  return rows.every(({ bits }, row) => bitLength(bits) <= k + row)
}

function inOrder(written: WrittenMatrix, width: number, order = written.order): WrittenMatrix {
  if (order === written.order) return written
  if (!written.order) throw new InputError('This file numbers its bits, so order does not apply.')
  if (written.inversion || written.rows.some(({ bits }) => bitLength(bits) > width))
    throw new InputError(
      `These masks name check bits above bit ${width - 1} or invert them, so order does not apply.`,
    )
  const checks = written.checks?.map((check) => width - 1 - check)
  return {
    ...written,
    order,
    checks,
    rows: written.rows.map((row) => ({ ...row, bits: reversedBits(row.bits, width) })),
  }
}
