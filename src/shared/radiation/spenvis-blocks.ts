import Papa from 'papaparse'
import { cellReader } from '@shared/base/tables/cells'
import { type Line, lineProblem, TABLE_LIMITS } from '@shared/base/tables/lines'
import type { Row } from '@shared/base/tables/table'
import { type CompoundUnit, readCompoundUnit } from '@shared/base/units/compound'

export const BLOCK_START = /^\s*'\*'\s*,/
const BLOCK_END = /^'End of (Block|File)/i
const MOST_BLOCKS = 300

export interface Variable {
  /** The first of its columns. */
  column: number
  width: number
  unit?: CompoundUnit
}

/** One table of a SPENVIS file, with its header. */
export interface Block {
  line: number
  /** The cells that follow a key such as MIS_DUR and their count. */
  keys: Map<string, string[]>
  /** By name, in lower case. */
  variables: Map<string, Variable>
  columns: number
  body: Line[]
}

export function readBlocks(lines: Line[]): Block[] {
  const blocks: Block[] = []
  let start = 0
  lines.forEach(({ line, text }, index) => {
    if (!BLOCK_END.test(text)) return
    if (blocks.length === MOST_BLOCKS) throw lineProblem(line, `The file has over ${MOST_BLOCKS} blocks.`)
    if (!BLOCK_START.test(lines[start].text))
      throw lineProblem(lines[start].line, "Expected the start of a block, which is '*' and its counts.")
    blocks.push(readBlock(lines.slice(start, index)))
    start = index + 1
  })
  if (start < lines.length)
    throw lineProblem(lines.at(-1)!.line, 'The SPENVIS file is cut short: its block has no end.')
  return blocks
}

function readBlock(lines: Line[]): Block {
  const { line, text } = lines[0]
  if (lines.length > TABLE_LIMITS.rows)
    throw lineProblem(line, `The block has over ${TABLE_LIMITS.rows} lines.`)
  const [headerLines, , , , variableCount, columns, rowCount] = splitCells(text).slice(1).map(Number)
  const body = lines.slice(headerLines)
  // A count of −1 stands for one that was not known when the header was written.
  if (!(variableCount > 0 && headerLines > variableCount) || (rowCount >= 0 && body.length !== rowCount))
    throw lineProblem(line, 'The counts on this line do not match the block that follows.')

  const header = lines.slice(0, headerLines).map(({ text }) => splitCells(text))
  const variables = new Map<string, Variable>()
  let column = 0
  for (const [name, unit = '', width] of header.slice(-variableCount)) {
    const written = unit.replace(/!u(.*?)!n/gi, '^$1')
    variables.set(name.toLowerCase(), { column, width: Number(width), unit: readCompoundUnit(written) })
    column += Number(width)
  }
  const keys = new Map(header.slice(0, -variableCount).map(([key, , ...values]) => [key, values]))
  return { line, keys, variables, columns, body }
}

/** NaN if the block lacks the key. */
export function numberAt({ keys }: Block, key: string): number {
  return Number(keys.get(key)?.[0] || NaN)
}

export function readColumns({ body, columns }: Block, x: number, y: number): Row[] {
  const read = cellReader([])
  return body.map(({ line, text }) => {
    const cells = splitCells(text)
    if (cells.length !== columns) throw lineProblem(line, `Expected ${columns} numbers, not ${cells.length}.`)
    return { line, x: read(cells[x] ?? '', line), y: read(cells[y] ?? '', line) }
  })
}

function splitCells(text: string): string[] {
  return Papa.parse<string[]>(text, { delimiter: ',', quoteChar: "'" }).data[0].map((cell) => cell.trim())
}
