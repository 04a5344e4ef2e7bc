import { DELIMITERS, isNumeric, splitCells } from '@shared/base/tables/cells'
import { layoutByHeader } from '@shared/base/tables/headed-table'
import { COMMENT, filledLines, type Line, TABLE_LIMITS } from '@shared/base/tables/lines'
import { readTable } from '@shared/base/tables/table'
import type { Counted } from '../rate'
import { chooseColumns, columnOf, type Columns } from './columns'

/** A row as it is written. Only the cells of the chosen columns are there. */
export interface WrittenRun {
  line: number
  x: string
  crossSection?: string
  count?: string
  fluence?: string
}

export const LESS_THAN = /^(?:<=?|≤)\s*/
const FOOTNOTE_MARK = /[*†‡]+$/
const LINES_SAMPLED = 200
const SUMMARY = /^[\s,;"]*(total|sum|mean|average)\b/i

/** Finds the table between its title and the notes under it. `units` stand in for the header of two columns. */
export function readRunTable(
  text: string,
  units?: string[],
  counted?: Counted,
): { columns: Columns; runs: WrittenRun[]; notes: string[] } {
  const all = filledLines(text)
  const lines = all.slice(0, endOfTable(all))
  const skipped = all.slice(lines.length).filter(({ text }) => !COMMENT.test(text))
  const table = (!units && readWide(lines, counted)) || readPairs(lines, units)
  return { ...table, notes: skipped.length > 0 ? [describeSkipped(skipped)] : [] }
}

function describeSkipped(lines: Line[]): string {
  const [{ line, text }, last] = [lines[0], lines.at(-1)!]
  const which = lines.length > 1 ? `Lines ${line} to ${last.line} were` : `Line ${line} was`
  const start = text.replace(/[\s,;]+$/, '').replaceAll('\t', ' ')
  return `${which} skipped as a note under the table: "${start.slice(0, 60)}".`
}

/** A line right under the table that holds even one number may be a damaged row, and so is no note. */
function endOfTable(lines: Line[]): number {
  const rowsAtEnd = (delimiter: string): number =>
    lines.slice(-LINES_SAMPLED).filter((line) => holdsNumbers(line, delimiter, 2)).length
  const scores = DELIMITERS.map(rowsAtEnd)
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))]
  let end = lines.findLastIndex((line) => holdsNumbers(line, delimiter, 2)) + 1
  if (end === 0) return lines.length
  while (lines[end]?.line === lines[end - 1].line + 1 && holdsNumbers(lines[end], delimiter, 1)) end++
  return end
}

/** A line of nothing but numbers counts whatever stands between them. A sentence may hold a few. */
function holdsNumbers({ text }: Line, delimiter: string, least: number): boolean {
  if (SUMMARY.test(text) || COMMENT.test(text)) return false
  const isNumber = (cell: string): boolean => isNumeric(cell.replace(FOOTNOTE_MARK, ''))
  const bare = text.replace(/(?:<=?|≤) */g, '')
  if (
    bare
      .split(/[\s,;]+/)
      .filter(Boolean)
      .every(isNumber)
  )
    return true
  const cells = splitCells(bare, delimiter).filter(Boolean)
  return cells.filter(isNumber).length >= Math.max(least, delimiter === ' ' ? cells.length / 3 : 0)
}

function readWide(lines: Line[], counted?: Counted): { columns: Columns; runs: WrittenRun[] } | undefined {
  let columns: Columns | undefined
  const layout = layoutByHeader(lines.slice(0, TABLE_LIMITS.titleLines), (headings) => {
    columns = chooseColumns(headings, counted)
    if (!columns) return undefined
    const { x, crossSection = x, counts: { count = x, fluence = x } = {} } = columns
    return [x.at, crossSection.at, count.at, fluence.at]
  })
  if (!layout || !columns) return undefined
  const { crossSection: stated, counts } = columns
  const body = lines.slice(layout.start).filter(({ text }) => !COMMENT.test(text))
  const runs = body.map((row): WrittenRun => {
    const cells = layout.pairOf({ ...row, text: row.text.replace(/([<≤]=?) +/g, '$1') })
    const [x, crossSection, count, fluence] = cells.map((cell) => cell.replace(FOOTNOTE_MARK, ''))
    return { line: row.line, x, ...(stated && { crossSection }), ...(counts && { count, fluence }) }
  })
  return { columns, runs }
}

/** The reader of two columns knows only numbers, so the signs of upper limits are taken off and put back. */
function readPairs(lines: Line[], units?: string[]): { columns: Columns; runs: WrittenRun[] } {
  const limit = /(?<=\d"?[\s,;]+"?)(?:<=?|≤) *(?=[\d.])/
  const limited = new Set(lines.filter(({ whole }) => limit.test(whole)).map(({ line }) => line))
  const plain: string[] = []
  for (const { line, whole } of lines) plain[line - 1] = whole.replace(limit, '')
  const { headings, rows } = readTable(plain.join('\n'))
  const [x, y] = units ?? headings
  return {
    columns: { x: columnOf(x, 0), crossSection: columnOf(y, 1) },
    runs: rows.map(({ line, x, y }) => ({
      line,
      x: String(x),
      crossSection: `${limited.has(line) ? '<' : ''}${y}`,
    })),
  }
}
