import { inFile } from '@shared/base/errors/in-file'
import { isResultText, readResult } from '@shared/saved/read-result'
import type { Reportable } from '@shared/saved/report'
import { readLongText } from './read-saved'

export async function readResultFile(path: string): Promise<Reportable> {
  const text = await readLongText(path)
  return inFile(path, () => readResult(text))
}

/** Nothing if the file is some other JSON, such as a scenario. */
export async function readIfResult(path: string): Promise<Reportable | undefined> {
  const text = await readLongText(path)
  return isResultText(text) ? inFile(path, () => readResult(text)) : undefined
}
