import { inFile, InputError } from '@shared/base/errors/input-error'
import type { RunResult } from '@shared/results/schema'
import { isResultText } from '@shared/saved/file-kind'
import type { Reportable } from '@shared/saved/report'
import { readLongText } from '@main/documents/long-text'

/** The run that a JSON report holds. Nothing if the file is a scenario. */
export async function readSavedRun(path: string, index?: number): Promise<RunResult | undefined> {
  // Only by its name, because a pipe that holds a scenario cannot be read twice.
  const saved = /\.json$/i.test(path) ? await readIfResult(path) : undefined
  if (index !== undefined && saved?.format !== 'scrubjay-study')
    throw new InputError('--index chooses a run of a saved study, and this file is not one.')
  if (!saved) return undefined
  const { chooseRun } = await import('./choose-run')
  return inFile(path, () => chooseRun(saved, index))
}

/** Nothing if the file is some other JSON. A scenario then does not wait for the readers of results to load. */
async function readIfResult(path: string): Promise<Reportable | undefined> {
  const text = await readLongText(path)
  if (!isResultText(text)) return undefined
  const { readResult } = await import('@shared/saved/read-result')
  return inFile(path, () => readResult(text))
}
