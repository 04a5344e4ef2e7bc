import { readCompoundUnit } from '../units/compound'
import { DELIMITERS, isAllNumbers, isNumeric, splitCells } from './cells'
import { COMMENT, type Line, lineProblem } from './lines'

/** The places of x and y among the headings. Nothing if the line is no header; throws if they are in doubt. */
export type ColumnChooser = (headings: string[]) => [x: number, y: number, ...more: number[]] | undefined

export interface Layout {
  /** The index of the first row among the lines. */
  start: number
  /** Of x and y. Empty when the table has no header. */
  headings: string[]
  /** The cells of x and y in a row. */
  pairOf(row: Line): string[]
}

/** The layout that a header gives, whatever else the table holds and in whatever order. */
export function layoutByHeader(lines: Line[], choose: ColumnChooser): Layout | undefined {
  for (let start = 1; start < lines.length; start++) {
    const header = lines[start - 1]
    // Rows of numbers above a later header would be lost.
    if (DELIMITERS.some((delimiter) => isAllNumbers(cellsOf(header, delimiter).filter(Boolean))))
      return undefined
    if (COMMENT.test(lines[start].text)) continue
    for (const delimiter of DELIMITERS) {
      const first = cellsOf(lines[start], delimiter)
      if (first.length < 2 || !first.some(isNumeric)) continue
      const headings = withNames(splitHeader(header, delimiter), lines[start - 2], delimiter)
      const columns = choose(headings)
      if (!columns) continue
      // The plain pair is left to the reader that forgives empty columns.
      if (headings.filter(Boolean).length === 2 && headings[0] && columns[0] === 0) return undefined
      return {
        start,
        headings: columns.map((at) => headings[at]),
        pairOf: picker(headings, columns, delimiter),
      }
    }
  }
  return undefined
}

/** Between spaces, a heading ends at a wide gap or with its unit. */
export function splitHeader({ whole }: Line, delimiter: string): string[] {
  const header = whole.replace(/^ *[#%] ?/, '')
  return delimiter === ' '
    ? header.trim().split(/\s{2,}|(?<=[)\]])\s+(?=\p{L})/u)
    : splitCells(header, delimiter)
}

/** Units may have a row of their own, below the names. */
function withNames(cells: string[], above: Line | undefined, delimiter: string): string[] {
  const names = above ? splitHeader(above, delimiter) : []
  const isUnit = (cell: string): boolean => /^\D/.test(cell) && readCompoundUnit(cell) !== undefined
  if (names.length !== cells.length || names.filter(Boolean).length < 2 || cells.filter(isUnit).length < 2)
    return cells
  return cells.map((unit, at) =>
    unit ? `${names[at]} (${unit.replace(/^[([]([^()[\]]*)[)\]]$/, '$1')})` : names[at],
  )
}

function cellsOf({ text, whole }: Line, delimiter: string): string[] {
  return delimiter === ' ' ? splitCells(text, delimiter).filter(Boolean) : splitCells(whole, delimiter)
}

function picker(headings: string[], columns: number[], delimiter: string): Layout['pairOf'] {
  const width = filledWidth(headings)
  return (row) => {
    const cells = cellsOf(row, delimiter)
    // With a cell too many or too few, the numbers would stand under the wrong headings.
    if (cells.length < width || filledWidth(cells) > width) {
      const advice = delimiter === ',' ? ' With decimal commas, separate the columns by semicolons.' : ''
      throw lineProblem(
        row.line,
        `Expected ${width} cells, as in the header. Found ${cells.length}.${advice}`,
      )
    }
    return columns.map((at) => cells[at])
  }
}

function filledWidth(cells: string[]): number {
  return cells.map(Boolean).lastIndexOf(true) + 1
}
