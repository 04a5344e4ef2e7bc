import { inFile, InputError } from '@shared/base/errors/input-error'
import type { RunResult } from '@shared/results/schema'
import type { Reportable } from '@shared/saved/report'
import { listOf } from '@shared/studies/present/cells'
import { runsOf } from '@shared/studies/registry'

/** The run that a JSON report holds. Nothing if the file is a scenario. */
export async function readSavedRun(path: string, index?: number): Promise<RunResult | undefined> {
  // Only by its name, because a pipe that holds a scenario cannot be read twice.
  const saved = /\.json$/i.test(path)
    ? await (await import('@main/documents/read-saved')).readIfResult(path)
    : undefined
  if (index !== undefined && saved?.format !== 'scrubjay-study')
    throw new InputError('--index chooses a run of a saved study, and this file is not one.')
  return saved && inFile(path, () => chooseRun(saved, index))
}

function chooseRun(saved: Reportable, index?: number): RunResult {
  if (saved.format === 'scrubjay-result') return saved
  if (saved.format === 'scrubjay-code-comparison')
    throw new InputError('This is a comparison of codes. Repeat it with "scrubjay compare-codes".')
  const runs = runsOf(saved)
  const run = runs.find((one) => one.index === index)
  if (run) return run
  const known = listOf(runs.map((one) => `${one.index} (${one.label})`))
  throw new InputError(
    runs.length === 0
      ? 'This study has no finished run. Run it with "scrubjay study".'
      : `This is a study: choose one of its runs with --index. It has ${known}.`,
  )
}
