import { InputError } from '../errors/input-error'
import { cellReader, DELIMITERS, isAllNumbers, isNumeric, splitCells } from './cells'
import { type ColumnChooser, type Layout, layoutByHeader, splitHeader } from './headed-table'
import { COMMENT, filledLines, type Line, lineProblem, TABLE_LIMITS } from './lines'

/** Two columns of numbers. */
export interface Table {
  /** Empty when the table has no header. */
  headings: string[]
  rows: Row[]
}

export interface Row {
  line: number
  x: number
  y: number
}

/**
 * Reads a table as people save it: under any title, with any of the usual delimiters and decimal marks.
 * Without `choose`, or a header that it knows, the table must have just two columns.
 */
export function readTable(text: string, choose?: ColumnChooser): Table {
  const lines = filledLines(text)
  const top = lines.slice(0, TABLE_LIMITS.titleLines)
  const { start, headings, pairOf } = (choose && layoutByHeader(top, choose)) ?? layoutOfPairs(top)
  const body = lines.slice(start).filter(({ text }) => !COMMENT.test(text))
  if (body.length > TABLE_LIMITS.rows) throw new InputError(`The table has over ${TABLE_LIMITS.rows} rows.`)

  const pairs = body.map(pairOf)
  const read = cellReader(pairs.flat())
  const rows = body.map(({ line }, index) => {
    const [x, y] = pairs[index].map((cell) => read(cell, line))
    return { line, x, y }
  })
  return { headings, rows }
}

function layoutOfPairs(lines: Line[]): Layout {
  const { start, delimiter } = findFirstRow(lines)
  const pairOf = ({ line, text }: Line): string[] => {
    const cells = filledCells(text, delimiter)
    if (cells.length !== 2)
      throw lineProblem(line, `Expected two numbers, as in the first row. Found ${cells.length} cells.`)
    return cells
  }
  return { start, headings: start > 0 ? readHeadings(lines[start - 1], delimiter) : [], pairOf }
}

const WIDE_TABLE =
  'A wider table needs a heading with a unit, such as "LET (MeV cm2/mg)", over the two that count.'

function findFirstRow(lines: Line[]): { start: number; delimiter: string } {
  for (const [start, { text, line }] of lines.entries()) {
    const numeric = DELIMITERS.map((delimiter) => ({
      delimiter,
      cells: filledCells(text, delimiter),
    })).filter(({ cells }) => isAllNumbers(cells))
    const pair = numeric.find(({ cells }) => cells.length === 2)
    if (pair) return { start, delimiter: pair.delimiter }
    if (numeric.length > 0) {
      const advice = `${WIDE_TABLE} With decimal commas, separate the columns by semicolons.`
      throw lineProblem(line, `Expected two columns, not ${numeric[0].cells.length}. ${advice}`)
    }
  }
  throw new InputError(`No row of two numbers was found. ${WIDE_TABLE}`)
}

function filledCells(text: string, delimiter: string): string[] {
  return splitCells(text, delimiter).filter(Boolean)
}

function readHeadings(header: Line, delimiter: string): string[] {
  const cells = filledCells(header.text.replace(COMMENT, '').trim(), delimiter)
  // A damaged first row must not pass for a header.
  if (!COMMENT.test(header.text) && cells.length <= 2 && cells.some(isNumeric))
    throw lineProblem(header.line, 'Expected a header or two numbers.')
  if (cells.length === 2) return cells
  const spaced = splitHeader(header, ' ')
  return spaced.length === 2 ? spaced : []
}
