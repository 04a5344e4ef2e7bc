import { Unzip, UnzipInflate, zipSync } from 'fflate'
import readSheets, { type Sheet } from 'read-excel-file/universal'
import { InputError } from '../errors/input-error'
import { formatBytes, formatCount } from '../numbers/format'

const LIMITS = { unpackedBytes: 2 ** 24, parts: 1000, cells: 1_000_000, rows: 2 ** 20 }
/** Deflate expands at most 1,032 times, so one step overshoots the limit by about 4 MiB at most. */
const STEP_BYTES = 4096
const DAMAGED = 'The file is damaged, or is an archive but no .xlsx workbook. Save the table as .xlsx or CSV.'

/** The named sheet of an .xlsx file, or the only one with a table, as tab-separated text with a line for each row. */
export async function workbookText(bytes: Uint8Array, name?: string): Promise<string> {
  let sheets: Sheet[]
  try {
    // Packed again without compression, so that the library unpacks nothing beyond the limit.
    sheets = await readSheets(zipSync(unpack(bytes), { level: 0 }).buffer as ArrayBuffer)
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED)
  }
  return chooseSheet(sheets, name)
    .data.map((row) => row.map(cellText).join('\t'))
    .join('\n')
}

function chooseSheet(sheets: Sheet[], name?: string): Sheet {
  const names = (some: Sheet[]): string => some.map(({ sheet }) => `"${sheet}"`).join(', ')
  if (sheets.length === 0) throw new InputError(DAMAGED)
  if (name !== undefined) {
    const named = sheets.find(({ sheet }) => sheet?.toLowerCase() === name.toLowerCase())
    if (!named) throw new InputError(`There is no sheet "${name}". The workbook has ${names(sheets)}.`)
    return named
  }
  const isRow = (row: unknown[]): boolean => row.filter((cell) => typeof cell === 'number').length > 1
  const tables = sheets.filter(({ data }) => data.filter(isRow).length > 1)
  const candidates = tables.length > 0 ? tables : sheets
  if (candidates.length > 1)
    throw new InputError(
      `The table could be on any of the sheets ${names(candidates)}. Name the sheet (--sheet), or save it as CSV.`,
    )
  return candidates[0]
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON() ?? ''
  const text = String(cell ?? '').replace(/\s+/g, ' ')
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text
}

/** The XML parts. Their sizes are counted as they come, since those that an archive declares may be false. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>()
  let size = 0
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return
    const chunks: Uint8Array[] = []
    if (parts.set(file.name, chunks).size > LIMITS.parts)
      throw new InputError(`The workbook has over ${formatCount(LIMITS.parts)} parts.`)
    file.ondata = (error, chunk) => {
      if (error) throw error
      chunks.push(chunk)
      size += chunk.length
    }
    file.start()
  })
  archive.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    archive.push(Uint8Array.from(bytes.subarray(at, at + STEP_BYTES)), at + STEP_BYTES >= bytes.length)
    if (size > LIMITS.unpackedBytes)
      throw new InputError(`Too large when unpacked: the limit is ${formatBytes(LIMITS.unpackedBytes)}.`)
  }
  const whole = [...parts].map(([name, chunks]) => [name, joined(chunks)] as const)
  if (whole.reduce((sum, [, xml]) => sum + cellsSpanned(xml), 0) > LIMITS.cells)
    throw new InputError(
      `The sheets span over ${formatCount(LIMITS.cells)} cells. Copy the table to a new workbook.`,
    )
  return Object.fromEntries(whole)
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0)
  return whole
}

/** The library fills the rectangle up to the farthest cell, however few cells hold anything. */
function cellsSpanned(xml: Uint8Array): number {
  let [rows, columns, row] = [0, 0, 0]
  const tags = new TextDecoder().decode(xml).matchAll(/<(?:\w+:)?(row|c)\s([^<>]*)>/g)
  for (const [, tag, attributes] of tags) {
    const [, letters = '', digits = ''] = /(?:^|\s)r\s*=\s*["']([A-Z]*)([^"']*)/.exec(attributes) ?? []
    if (!(Number(digits) <= LIMITS.rows)) throw new InputError(DAMAGED)
    if (tag === 'row') row = Number(digits)
    // A cell that is only formatted holds nothing.
    if (tag === 'row' || attributes.endsWith('/')) continue
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)
    rows = Math.max(rows, row, Number(digits))
    columns = Math.max(columns, column)
  }
  return rows * columns + row / 16
}
