import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { gunzipSync } from 'node:zlib'
import { InputError } from '@shared/base/errors/input-error'
import { formatBytes } from '@shared/base/numbers/format'
import { TABLE_LIMITS } from '@shared/base/tables/lines'
import { dataText } from '@shared/base/text/data-text'
import { explainFileError, fileProblem } from './file-error'

/** The text of a spectrum or a table, which may be compressed with gzip, or be a sheet of a workbook. */
export async function readDataFile(path: string, sheet?: string): Promise<string> {
  const bytes = await readBytes(path, TABLE_LIMITS.bytes)
  const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b
  return dataText(gzipped ? unpack(path, bytes) : bytes, sheet).catch((error: unknown) => {
    throw error instanceof InputError ? fileProblem(path, error.message) : error
  })
}

export async function readBytes(path: string, maxBytes: number): Promise<Buffer> {
  if (path === '') throw new InputError('The name of the file to read is empty.')
  if (path.includes('\0')) throw fileProblem(path, 'Cannot be read. This is not the name of a file.')
  const tooLarge = fileProblem(path, `Too large: the limit is ${formatBytes(maxBytes)}.`)
  const chunks: Buffer[] = []
  try {
    if ((await stat(path)).size > maxBytes) throw tooLarge
    // A pipe has no size to ask for, so read one byte past the limit and see.
    for await (const chunk of createReadStream(path, { end: maxBytes, highWaterMark: 2 ** 20 }))
      chunks.push(chunk)
  } catch (error) {
    throw explainFileError(error, path, 'read')
  }
  if (chunks.reduce((size, { length }) => size + length, 0) > maxBytes) throw tooLarge
  return Buffer.concat(chunks)
}

function unpack(path: string, bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: TABLE_LIMITS.bytes })
  } catch (error) {
    const tooLarge = `Too large when unpacked: the limit is ${formatBytes(TABLE_LIMITS.bytes)}.`
    throw fileProblem(path, error instanceof RangeError ? tooLarge : 'The gzip file is damaged or cut short.')
  }
}
