import { InputError } from '@shared/base/errors/input-error'
import type { RunResult } from '@shared/results/schema'
import type { Reportable } from '@shared/saved/report'
import { listOf } from '@shared/studies/present/cells'
import { runsOf } from '@shared/studies/registry'

/** A saved run itself, or the run of a saved study that `--index` names. */
export function chooseRun(saved: Reportable, index?: number): RunResult {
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
