import { createReadStream } from 'node:fs'
import { basename } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { Opened } from '@shared/host-api'
import { type FileKind, kindOfBytes } from '@shared/saved/file-kind'
import { readDataFile } from '@main/files/read'
import { readResultFile } from './read-result'
import { readScenarioFile } from './read-scenario'
import { readStudyFile } from './read-study'

/** A saved study may be very long, but names its format at its start. */
const HEAD_BYTES = 2 ** 20

/** A file that cannot be read counts as a scenario: whoever reads it as one will say why. */
export async function kindOfFile(path: string): Promise<FileKind> {
  try {
    const head = await buffer(createReadStream(path, { end: HEAD_BYTES }))
    return kindOfBytes(head)
  } catch {
    return 'scenario'
  }
}

/** Any file that the app opens. */
export async function readAnyFile(path: string): Promise<Opened> {
  const fileName = basename(path)
  switch (await kindOfFile(path)) {
    case 'scenario':
      return { scenario: await readScenarioFile(path) }
    case 'study': {
      const { study, result } = await readStudyFile(path)
      return { study, result, fileName }
    }
    case 'code':
      return { codeText: await readDataFile(path), fileName }
    case 'result':
      return { saved: await readResultFile(path), fileName }
  }
}
