import { range } from '@shared/base/math/combinations'
import type { Presentation, TableExhibit } from '@shared/present/exhibits/presentation'
import { alignColumns, indent } from '../terminal/text'

const WIDEST_TABLE = 180

/** A study as lines for a person. Its charts are left to the reports. */
export function studySummary({ title, conclusion, exhibits, notes }: Presentation): string[] {
  return [title, '', `${conclusion.label}: ${conclusion.text}`, ...exhibitLines({ exhibits, notes })]
}

/** The tables and the notes, each block after an empty line. */
export function exhibitLines({ exhibits, notes }: Pick<Presentation, 'exhibits' | 'notes'>): string[] {
  const tables = exhibits.filter((exhibit) => exhibit.kind === 'table')
  return [
    ...tables.flatMap((table) => ['', table.title, ...indent(tableLines(table))]),
    ...(notes.length > 0 ? ['', ...notes.map((note) => `Note: ${note}`)] : []),
  ]
}

/** A table too wide for a terminal becomes one block for each row. */
function tableLines({ columns, rows }: TableExhibit): string[] {
  const whole = aligned([columns, ...rows])
  if (whole.every(({ length }) => length <= WIDEST_TABLE)) return whole
  return rows.flatMap(([name, ...cells]) => [
    name,
    ...indent(aligned(cells.map((cell, index) => [columns[index + 1], cell]))),
  ])
}

function aligned(rows: string[][]): string[] {
  return alignColumns(
    rows.flatMap((row) => {
      const cells = row.map((cell) => cell.split('\n'))
      const height = Math.max(...cells.map(({ length }) => length))
      return range(height).map((line) => cells.map((cell) => cell[line] ?? ''))
    }),
  )
}
