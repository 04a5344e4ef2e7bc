import { inFile, InputError } from '@shared/base/errors/input-error'
import type { RunResult } from '@shared/results/schema'

/** The run that a JSON report holds. Nothing if the file is a scenario. */
export async function readSavedRun(path: string, index?: number): Promise<RunResult | undefined> {
  // Only by its name, because a pipe that holds a scenario cannot be read twice.
  const saved = /\.json$/i.test(path)
    ? await (await import('@main/documents/read-saved')).readIfResult(path)
    : undefined
  if (index !== undefined && saved?.format !== 'scrubjay-study')
    throw new InputError('--index chooses a run of a saved study, and this file is not one.')
  if (!saved) return undefined
  const { chooseRun } = await import('./choose-run')
  return inFile(path, () => chooseRun(saved, index))
}
