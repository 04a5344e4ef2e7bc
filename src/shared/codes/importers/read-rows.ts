import { InputError } from '@shared/base/errors/input-error'
import { blank, type Statement } from './common/source-text'
import { commonWidth, refuseLine, reversedBits, type WrittenMatrix } from './common/written-matrix'
import { readHeader, withoutLabels } from './row-labels'

/** `H =`, `int h[7][39] =` and `np.array(`. */
const PREAMBLE = /^[^=\n]*=|(?<![\w.])[a-z][\w.]*\(/gim
/** What NumPy's `savetxt` puts after each digit. */
const DECIMALS = /(?<=\b[01])\.0*(?:e[+-]?0+)?(?!\d)/gi
const INNERMOST = /[[{(][^[\]{}()]*[\]})]/g
const EMPTY_EDGES = { first: /^\s*, *[01] *,/, last: /, *[01] *,[\s,]*$/ }

/** Zeros and ones, a row to a line or to a pair of brackets, with any spaces and commas. */
export function readRows(source: string): WrittenMatrix {
  const { text: bare, header, numbers } = withoutLabels(source)
  const text = bare.replace(PREAMBLE, blank).replace(DECIMALS, '')
  // With one digit between them, semicolons part a spreadsheet's cells, and not MATLAB's rows.
  const texts = rowTexts(/[01][ \t,]*[01]/.test(text) ? text : text.replaceAll(';', ','))
  const rows = texts.flatMap(readRow)
  if (rows.length === 0) throw new InputError('The file holds no matrix.')
  if (!/[[{(]/.test(text)) refuseEmptyEdge(texts.filter((row) => /[01]/.test(row.text)))
  const width = commonWidth(rows, 'entries')
  const numbered = rows.map((row, at) => ({ ...row, number: numbers?.[at] ?? at }))
  numbered.sort((a, b) => a.number - b.number)
  const { descends, checks } = header ? readHeader(header, width) : { descends: false, checks: [] }
  const named = checks.length === rows.length && {
    checks: checks.map((at) => (descends ? width - 1 - at : at)),
  }
  if (!descends) return { rows: numbered, width, covers: 'word', order: 'lsb-first', ...named }
  const reversed = numbered.map((row) => ({ ...row, bits: reversedBits(row.bits, width) }))
  const notes = ['The header counts down, so bit 0 is on the right.']
  return { rows: reversed, width, covers: 'word', order: 'msb-first', notes, ...named }
}

/** A spreadsheet's first or last column, left empty, would make the word a bit shorter without a sign. */
function refuseEmptyEdge(rows: Statement[]): void {
  for (const [edge, pattern] of Object.entries(EMPTY_EDGES)) {
    if (rows.every(({ text }) => pattern.test(text)))
      refuseLine(
        rows[0].line,
        `The ${edge} column is empty. Write 0 or 1 in each cell, or remove the ${edge} separator of each row.`,
      )
  }
}

/** NumPy wraps a long row within its brackets, so a line end there does not end the row. */
function rowTexts(text: string): Statement[] {
  const bracketed = (text.match(INNERMOST)?.length ?? 0) > 1
  const rows: Statement[] = []
  let line = 1
  const pieces = bracketed ? text.split(new RegExp(`(${INNERMOST.source}|\n)`)) : text.split(/([;\n])/)
  for (const piece of pieces) {
    rows.push({ text: piece, line })
    line += piece.split('\n').length - 1
  }
  return rows
}

export function readRow({ text, line }: Statement): { bits: bigint; width: number; line: number }[] {
  if (/[01] *,(?: *,)+ *[01]/.test(text))
    refuseLine(line, 'This row has an empty cell. Write 0 or 1 in each.')
  const digits = text.replace(/(?<=[01])\.0*(?!\d)/g, '').replace(/[\s,;|_"'[\]{}()]/g, '')
  const stray = /[^01]/u.exec(digits)
  if (stray) {
    refuseLine(
      line,
      `Found "${stray[0]}" where a row of 0 and 1 was expected. A matrix may also be hex masks (0x… or 39'h…), XOR equations or alist.`,
    )
  }
  return digits ? [{ bits: BigInt(`0b${[...digits].reverse().join('')}`), width: digits.length, line }] : []
}
