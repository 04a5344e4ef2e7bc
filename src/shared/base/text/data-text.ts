import { InputError } from '../errors/input-error'
import { decodeText } from './decode'

const ZIP = [0x50, 0x4b, 0x03, 0x04]
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0]

/** The text of a data file, or of one sheet if it is a workbook. */
export async function dataText(bytes: Uint8Array, sheet?: string): Promise<string> {
  const startsWith = (mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte)
  if (startsWith(ZIP)) return (await import('./workbook')).workbookText(bytes, sheet)
  if (startsWith(COMPOUND_FILE))
    throw new InputError('This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.')
  if (sheet !== undefined) throw new InputError('A sheet was named, but the file is no .xlsx workbook.')
  return decodeText(bytes)
}
