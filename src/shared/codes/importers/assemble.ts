import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { formatBitList, parseBitList } from '../families/matrix/bit-list'
import { assertCheckBits, withCheckBits } from '../families/matrix/design'
import type { ParityCheck } from '../linear/parity-check'
import { toSystematic } from '../linear/systematic'
import {
  bitAt,
  bitLength,
  columnsOf,
  type ImportOptions,
  ownBits,
  refuseLine,
  type WrittenMatrix,
  type WrittenRow,
} from './common/written-matrix'
import { overWholeWord } from './whole-word'

export interface Assembled extends Pick<WrittenMatrix, 'guessedK'> {
  matrix: ParityCheck
  inverted: number[]
  /** What the file left open, and how it was taken. */
  notes: string[]
}

/** H in systematic form, with every bit in its place. */
export function assemble(given: WrittenMatrix, options: ImportOptions): Assembled {
  const notes = [...(given.notes ?? [])]
  const written = overWholeWord(given, options, notes)
  const { rows, width: n, checksAppended, guessedK, inversion = 0n } = written
  assertIndependent(rows)
  const asked = options.checks === undefined ? undefined : parseBitList(options.checks, n, 'checks')
  const asWritten = columnsOf(rows, n)
  const unchecked = asWritten.indexOf(0)
  if (unchecked >= 0 && (options.n ?? options.k) === undefined)
    throw new InputError(
      `Bit ${unchecked} is in no row, so nothing protects it. If that is meant, or the word is shorter, give n.`,
    )

  const places = checksAppended && asked ? placesFor(asked, n, rows.length) : range(n)
  const columns = range(n).map((bit) => asWritten[places.indexOf(bit)])
  const checks = asked ?? written.checks ?? findCheckBits(rows, columns, notes)
  if (checksAppended && !asked)
    notes.push('The check bits follow the data bits. If they lie elsewhere in the word, give checks.')
  const matrix = withCheckBits(columns, rows.length, checks)
  if (options.inverted !== undefined)
    return { matrix, inverted: parseBitList(options.inverted, n, 'inverted'), notes, guessedK }

  // The row operations that make H systematic turn the inverted rows into inverted check bits.
  const invertedRows = rows.reduce((all, row, at) => (row.inverted ? all | (1 << at) : all), 0)
  const flipped = withCheckBits([...columns, invertedRows], rows.length, checks).columns[n]
  if (bitLength(inversion) > n)
    throw new InputError(`The inverting constant is wider than the word of ${n} bits.`)
  const byConstant = range(n).flatMap((bit) => (inversion & bitAt(bit) ? places[bit] : []))
  assertCheckBits(matrix, byConstant)
  const inverted = matrix.checkPositions.filter(
    (bit, row) => (((flipped >>> row) & 1) === 1) !== byConstant.includes(bit),
  )
  return { matrix, inverted, notes, guessedK }
}

/** Where each bit goes, when the check bits take the given places and the data fill the rest. */
function placesFor(checks: number[], n: number, rows: number): number[] {
  if (checks.length !== rows) return range(n)
  return [...range(n).filter((bit) => !checks.includes(bit)), ...checks]
}

/** A bit in one row alone is its check bit. Setting that row aside may show more, as in an extended Hamming code. */
function findCheckBits(rows: WrittenRow[], columns: number[], notes: string[]): readonly number[] {
  const found: number[] = []
  for (let left = rows, before = 0; left.length !== before;) {
    before = left.length
    const own = left.map((row) => ownBits(row, left))
    found.push(...own.flatMap((bits) => (bits ? bitLength(bits) - 1 : [])))
    left = left.filter((_, at) => own[at] === 0n)
  }
  const { checkPositions } = toSystematic(columns, rows.length, found) as ParityCheck
  if (checkPositions.some((bit) => columns[bit] & (columns[bit] - 1))) {
    notes.push(
      `The matrix is not in systematic form. Bits ${formatBitList(checkPositions)} can be its check bits; if others are, give checks.`,
    )
  }
  return checkPositions
}

function assertIndependent(rows: WrittenRow[]): void {
  const basis: { bits: bigint; sum: bigint }[] = []
  rows.forEach(({ bits, line }, row) => {
    let sum = bitAt(row)
    for (const other of basis)
      if ((bits ^ other.bits) < bits) [bits, sum] = [bits ^ other.bits, sum ^ other.sum]
    if (bits !== 0n) return void basis.push({ bits, sum })
    const others = range(row).flatMap((other) => (sum & bitAt(other) ? other + 1 : []))
    const reason =
      others.length > 1
        ? `is the sum of rows ${others.slice(0, -1).join(', ')} and ${others.at(-1)}`
        : others.length > 0
          ? `repeats row ${others[0]}`
          : 'is all zeros'
    refuseLine(
      line,
      `Row ${row + 1} ${reason}, so the matrix is rank-deficient. Correct the row, or leave it out.`,
    )
  })
}
