import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { inFile } from '@shared/base/errors/input-error'
import { formatBytes } from '@shared/base/numbers/format'
import { decodeText } from '@shared/base/text/decode'
import { type FileKind, kindOfBytes } from '@shared/saved/file-kind'
import { explainFileError, fileProblem } from '@main/files/file-error'
import { readBytes } from '@main/files/read'
import { MAX_SCENARIO_BYTES } from './read-scenario'

/** Just below the longest text that JavaScript can hold. */
export const MAX_SAVED_BYTES = 500 * 2 ** 20

/** The text of a study or a result. A large file of another kind is refused by its start, since decoding it takes seconds. */
export async function readLongText(path: string): Promise<string> {
  const size = (await stat(path).catch(() => undefined))?.size ?? 0
  if (size > MAX_SCENARIO_BYTES && (await kindAtStart(path)) === 'scenario') {
    const limit = formatBytes(MAX_SCENARIO_BYTES)
    throw fileProblem(
      path,
      `Too large: the limit is ${limit}, except for a saved study or result, which this is not.`,
    )
  }
  const bytes = await readBytes(path, MAX_SAVED_BYTES)
  return inFile(path, () => decodeText(bytes))
}

/** A saved study may be very long, but names its format at its start. */
export async function kindAtStart(path: string): Promise<FileKind> {
  const head = buffer(createReadStream(path, { end: MAX_SCENARIO_BYTES }))
  return kindOfBytes(await head.catch((error) => Promise.reject(explainFileError(error, path, 'read'))))
}
