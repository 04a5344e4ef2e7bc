import { open, stat } from 'node:fs/promises'
import { inFile } from '@shared/base/errors/in-file'
import { formatBytes } from '@shared/base/numbers/format'
import { decodeText } from '@shared/base/text/decode'
import { explainFileError, fileProblem } from '@main/files/file-error'
import { readBytes } from '@main/files/read'
import { MAX_SCENARIO_BYTES } from './read-scenario'

/** Just below the longest text that JavaScript can hold. */
export const MAX_SAVED_BYTES = 500 * 2 ** 20

/** The text of a study or a result. A large file of another kind is refused by its start, since decoding it takes seconds. */
export async function readLongText(path: string): Promise<string> {
  const size = (await stat(path).catch(() => undefined))?.size ?? 0
  if (size > MAX_SCENARIO_BYTES && !(await startsAsOurs(path))) {
    const limit = formatBytes(MAX_SCENARIO_BYTES)
    throw fileProblem(
      path,
      `Too large: the limit is ${limit}, except for a saved study or result, which this is not.`,
    )
  }
  const bytes = await readBytes(path, MAX_SAVED_BYTES)
  return inFile(path, () => decodeText(bytes))
}

async function startsAsOurs(path: string): Promise<boolean> {
  const file = await open(path).catch((error) => Promise.reject(explainFileError(error, path, 'read')))
  const { buffer } = await file.read({ buffer: Buffer.alloc(MAX_SCENARIO_BYTES) }).finally(() => file.close())
  // Without its zeros, UTF-16 spells the name of a format as the other encodings do.
  return /scrubjay-/i.test(buffer.toString('latin1').replace(/\0+/g, ''))
}
