import Papa from 'papaparse'
import { InputError } from '@shared/base/errors/input-error'
import { cellReader } from '@shared/base/tables/cells'
import { type Line, lineProblem, TABLE_LIMITS } from '@shared/base/tables/lines'
import { type CompoundUnit, readCompoundUnit, scaleAs } from '@shared/base/units/compound'
import { LET } from '@shared/base/units/radiation'
import { time } from '@shared/base/units/time'
import { omnidirectionalScale } from './columns'
import { type Spectrum, spectrumOf } from './spectrum'

const BLOCK_START = /^'\*'\s*,/
const BLOCK_END = /^'End of (Block|File)/i

export function isSpenvisFile(lines: Line[]): boolean {
  return lines.length > 0 && BLOCK_START.test(lines[0].text)
}

/** The first block of a SPENVIS LET file. The blocks of protons and ions that follow are not read. */
export function readSpenvisFile(lines: Line[]): Spectrum {
  const end = lines.findIndex(({ text }) => BLOCK_END.test(text))
  if (end < 0) throw lineProblem(lines.at(-1)!.line, 'The SPENVIS file is cut short: its block has no end.')
  if (end > TABLE_LIMITS.rows) throw new InputError(`The block has over ${TABLE_LIMITS.rows} lines.`)
  const block = lines.slice(0, end).map(({ line, text }) => ({ line, cells: splitCells(text) }))
  const [headerLines, , , , variableCount, columns, rowCount] = block[0].cells.slice(1).map(Number)
  const [header, body] = [block.slice(0, headerLines), block.slice(headerLines)]
  // A count of −1 stands for one that was not known when the header was written.
  if (!(variableCount > 0) || (rowCount >= 0 && body.length !== rowCount))
    throw lineProblem(block[0].line, 'The counts on this line do not match the block that follows.')

  const variables = header.slice(-variableCount).map(({ cells }) => cells)
  const [x, y] = ['LET', 'IFlux'].map((name) => findColumn(variables, name))
  const xScale = scaleAs(x.unit, LET)
  const duration = header.find(({ cells }) => cells[0] === 'MIS_DUR')?.cells
  const yScale = omnidirectionalScale(y.unit.powers.s ? y.unit : perDuration(y.unit, duration))
  if (!xScale || !yScale) throw new InputError('The units of LET or IFlux are not those of an LET spectrum.')

  const read = cellReader([])
  const rows = body.map(({ line, cells }) => {
    if (cells.length !== columns) throw lineProblem(line, `Expected ${columns} numbers, not ${cells.length}.`)
    return {
      line,
      x: xScale * read(cells[x.column] ?? '', line),
      y: yScale * read(cells[y.column] ?? '', line),
    }
  })
  const lightest = header.find(({ cells }) => cells[0] === 'LET_IEL')?.cells[2]
  return { ...spectrumOf('ions', 'integral', rows), ...(Number(lightest) === 1 && { includesProtons: true }) }
}

function splitCells(text: string): string[] {
  return Papa.parse<string[]>(text, { delimiter: ',', quoteChar: "'" }).data[0].map((cell) => cell.trim())
}

/** A variable's line has its name, its unit and how many columns it takes. */
function findColumn(variables: string[][], name: string): { column: number; unit: CompoundUnit } {
  const index = variables.findIndex((cells) => cells[0].toLowerCase() === name.toLowerCase())
  const [, written = '', width] = variables[index] ?? []
  const unit = readCompoundUnit(written.replace(/!u(.*?)!n/gi, '^$1'))
  if (!unit || Number(width) !== 1)
    throw new InputError(
      `Expected a SPENVIS LET file, whose first block has one column ${name} with its unit.`,
    )
  return { column: variables.slice(0, index).reduce((sum, cells) => sum + Number(cells[2]), 0), unit }
}

function perDuration({ scale, powers }: CompoundUnit, [, , value, unit = '']: string[] = []): CompoundUnit {
  const hours = time.convert(Number(value), unit)
  if (!hours || hours < 0) throw new InputError('IFlux is a fluence, but MIS_DUR does not give the duration.')
  return { scale: scale / (hours * 3600), powers: { ...powers, s: -1 } }
}
