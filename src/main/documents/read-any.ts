import { basename } from 'node:path'
import type { Opened } from '@shared/host-api'
import type { FileKind } from '@shared/saved/file-kind'
import { readDataFile } from '@main/files/read'
import { kindAtStart } from './long-text'
import { readResultFile, readStudyFile } from './read-saved'
import { readScenarioFile } from './read-scenario'

/** A file that cannot be read counts as a scenario: whoever reads it as one will say why. */
export function kindOfFile(path: string): Promise<FileKind> {
  return kindAtStart(path).catch(() => 'scenario')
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
