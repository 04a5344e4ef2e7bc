import { InputError } from '@shared/base/errors/input-error'
import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { assertSize } from './common/limits'
import {
  bitAt,
  type ImportOptions,
  type MatrixForm,
  refuseLine,
  reversedBits,
  SPLITS,
  type WrittenMatrix,
} from './common/written-matrix'
import { readTable, type Table } from './constant-table'
import { type Literal, widthOf } from './literals'

const INTEGER_WIDTHS = [8, 16, 32, 64]

/** A list of constants: a mask for each row, whole or in pieces, or the syndrome of each bit. */
export function readConstants(text: string, options: ImportOptions): [MatrixForm, WrittenMatrix] {
  const table = readTable(text, options.inverted !== undefined)
  const { entries, group, ascending } = table
  if (options.split) return ['masks', joined(table, options)]
  const width = widthOf(entries)
  if (entries.length > width && width > 2 && !group) return ['syndromes', asColumns(table, width, options)]

  // Half as many rows would do for SEC-DED of twice the width.
  const mayBeHalves = INTEGER_WIDTHS.includes(width) && entries.length >= 2 * (Math.log2(width) + 2)
  const size = options.k ?? options.n
  if (group || (mayBeHalves && entries.length % 2 === 0 && (size === undefined || size >= 2 * width)))
    refuseLine(
      entries[0].line,
      `These ${entries.length} constants may be pieces of ${entries.length / (group ?? 2)} wider masks. If so, say which piece comes first, with split=high-first or split=low-first.${group ? '' : ` If each is a whole mask, give k=${width} or n=${width}.`}`,
    )
  assertSize(entries.length, width)
  if (!ascending) return ['masks', { rows: entries, width, order: 'msb-first' }]
  const rows = entries.map((row) => ({ ...row, bits: reversedBits(row.bits, width) }))
  return ['masks', { rows, width, order: 'lsb-first' }]
}

function joined({ entries, group }: Table, { split, n, k }: ImportOptions): WrittenMatrix {
  if (!SPLITS.includes(split!)) throw new InputError(`split must be ${SPLITS.join(' or ')}.`)
  const widest = widthOf(entries)
  const piece = entries[0].width ?? INTEGER_WIDTHS.find((width) => width >= widest) ?? widest
  const count = group ?? Math.max(2, Math.ceil((n ?? k ?? 0) / piece))
  if (entries.length % count !== 0)
    throw new InputError(
      `${entries.length} constants do not make masks of ${count} pieces, each of ${piece} bits.`,
    )
  assertSize(entries.length / count, 0)
  const rows = range(entries.length / count).map((row): Literal => {
    const pieces = entries.slice(row * count, (row + 1) * count)
    const fromTop = split === 'high-first' ? pieces : pieces.toReversed()
    return {
      bits: fromTop.reduce((mask, { bits }) => (mask << BigInt(piece)) | bits, 0n),
      line: pieces[0].line,
    }
  })
  const notes = [
    `Each mask is ${count} pieces of ${piece} bits. If it is more, give n, or k for masks of the data alone.`,
  ]
  return { rows, width: widthOf(rows), order: 'msb-first', notes }
}

/** More constants than they have bits cannot be independent rows. */
function asColumns({ entries, heading }: Table, r: number, { n, k }: ImportOptions): WrittenMatrix {
  const { length } = entries
  assertSize(Math.min(r, length), length)
  const columns = entries.map(({ bits }) => Number(bits))
  const units = columns.filter((column) => popCount(column) === 1).length
  const isTold = n === length || k === length
  const isPlain =
    new Set([0, ...columns]).size > length && (units === r || (units === 0 && /syn|col/i.test(heading)))
  if (!isTold && !isPlain)
    refuseLine(
      entries[0].line,
      `These ${length} constants of ${r} bits are too many to be rows. If each is the syndrome of one bit, give k=${length} for the data bits, or n=${length} for the word. If they are pieces of masks, give k and split=high-first or split=low-first.`,
    )
  const rows = range(r).map((row) => ({
    bits: entries.reduce((sum, { bits }, bit) => (bits & bitAt(row) ? sum | bitAt(bit) : sum), 0n),
    line: entries[0].line,
  }))
  const notes = ['Each constant is the syndrome of one bit, from bit 0.']
  if (n === length || (k !== length && units === r))
    return { rows, width: length, covers: 'word', order: 'lsb-first', notes }
  const whole = rows.map((row, at) => ({ ...row, bits: row.bits | bitAt(length + at) }))
  return {
    rows: whole,
    width: length + r,
    covers: 'word',
    checks: range(r, length),
    checksAppended: true,
    notes,
  }
}
