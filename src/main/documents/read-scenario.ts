import { basename, dirname, isAbsolute, join } from 'node:path'
import { inFile } from '@shared/base/errors/input-error'
import { decodeText } from '@shared/base/text/decode'
import { namedFiles } from '@shared/scenario/attachments'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { readBytes, readDataFile } from '@main/files/read'

export const MAX_SCENARIO_BYTES = 2 ** 20

/** A scenario, with the files that it names. Their names are relative to its folder. */
export async function readScenarioFile(path: string): Promise<ScenarioSource> {
  const bytes = await readBytes(path, MAX_SCENARIO_BYTES)
  const text = inFile(path, () => decodeText(bytes))
  const files: [string, string][] = []
  for (const name of namedFiles(text)) {
    files.push([name, await readDataFile(isAbsolute(name) ? name : join(dirname(path), name))])
  }
  return {
    text,
    fileName: basename(path),
    ...(files.length > 0 && { attachments: Object.fromEntries(files) }),
  }
}
