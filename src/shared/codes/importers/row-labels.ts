import { range } from '@shared/base/math/combinations'
import { blank } from './common/source-text'
import { refuseLine } from './common/written-matrix'

/** A row's name: `c0:`, `3 =>`, `row 2:`, or a first cell such as `p1`. */
const LABEL = /^[ \t]*(?:\w[\w []*\]?[ \t]*(?::|=>)|"?[a-z]\w*(?:\[\d+\])?"?(?=[ \t,;|]+[01]))/i
const CELL = /[^\s,;|"']+/g
const CHECK = /^(?:c|p|r|cb|chk|check|ecc|par|parity)[_[]?\d+\]?$/i

export interface Unlabelled {
  text: string
  /** The names of the columns, and their line. */
  header?: { names: string[]; line: number }
  /** The number in each row's name, if all have one. */
  numbers?: number[]
}

/** Takes the header row and the names of the rows off a table. Every line keeps its number. */
export function withoutLabels(source: string): Unlabelled {
  const lines = source.split('\n')
  const filled = range(lines.length).filter((at) => /\w/.test(lines[at]))
  if (filled.length < 2) return { text: source }
  const top = lines[filled[0]]
  const names: string[] = top.match(CELL) ?? []
  const counts =
    names.length > 2 && names.every((name, at) => Math.abs(Number(name) - Number(names[0])) === at)
  const hasHeader =
    counts || (names.length > 2 && names.every((name) => /^[a-z]\w*(?:\[\d+\])?$/i.test(name)))
  if (hasHeader) lines[filled[0]] = ''
  const rows = filled.slice(Number(hasHeader))
  // pandas numbers the rows, under an empty cell.
  const label = hasHeader && /^[,;]/.test(top) ? /^\w+/ : LABEL
  const labels = rows.map((at) => label.exec(lines[at])?.[0])
  const isLabelled = labels.every((found) => found !== undefined)
  if (isLabelled)
    for (const at of rows)
      lines[at] = lines[at].replace(new RegExp(`${label.source}[ \\t]*[,;]?`, 'i'), blank)
  const numbers = isLabelled ? labels.map((found) => Number(/\d+(?=\D*$)/.exec(found)?.[0])) : []
  const isOneRun = isLabelled && new Set(labels.map((found) => found.replace(/[\d\s]+/g, ''))).size === 1
  return {
    text: lines.join('\n'),
    header: hasHeader ? { names, line: filled[0] + 1 } : undefined,
    numbers: isOneRun && !numbers.some(Number.isNaN) ? numbers : undefined,
  }
}

/** What a header says of the columns: whether bit 0 is on the right, and which are check bits. */
export function readHeader(
  { names: all, line }: NonNullable<Unlabelled['header']>,
  width: number,
): { descends: boolean; checks: number[] } {
  const names = all.length === width + 1 && !/\d/.test(all[0]) ? all.slice(1) : all
  if (names.length !== width)
    refuseLine(line, `The header names ${names.length} columns, but the rows have ${width}.`)
  const checks = range(width).filter((at) => CHECK.test(names[at]))
  const numbers = names
    .filter((name) => checks.length === width || !CHECK.test(name))
    .flatMap((name) => /\d+(?=\D*$)/.exec(name)?.map(Number) ?? [])
  const falls = numbers.slice(1).filter((number, at) => number < numbers[at]).length
  return { descends: falls > numbers.length / 2, checks }
}
