import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { relativeHalfWidth } from '@shared/base/math/intervals'
import type { RunResult } from '@shared/results/schema'
import { onThisThread } from '@main/jobs/job'
import { refine } from '@main/simulation/rare/refine'
import { Survey } from '@main/simulation/rare/survey'
import { Category } from '@main/simulation/rare/tally'
import { measureCommand, modelOf, print, reference, SCENARIOS } from './measure'

const PRECISION = 0.05

/**
 * Engine time: from the scenario's text to the chance of failure at ±5 %, on one thread of a process that has
 * played nothing yet. A whole run also starts threads, and resolves DUE, SDC and the MTTF.
 */
async function secondsToFailureFigure(name: string): Promise<number> {
  const started = performance.now()
  const workers = { runner: onThisThread, threads: 1, signal: new AbortController().signal }
  const model = modelOf(reference(name))
  const context = {
    model,
    seed: 1,
    precision: PRECISION,
    workers,
    deadline: Infinity,
    report: (): void => {},
  }
  const survey = await Survey.pilot(context, { laps: 1 })
  const shortfall = (): number => (relativeHalfWidth(survey.estimates.under(Category.All)) / PRECISION) ** 2
  await refine(survey, Category.All, shortfall, Infinity)
  if (!(shortfall() <= 1)) throw new Error(`${name} did not reach its precision.`)
  return (performance.now() - started) / 1000
}

const beside = 'target for engine time: 0.17; FaultSim: 17'
print(
  'dram-chipkill to ±5 %, the failure figure, one thread',
  await secondsToFailureFigure('dram-chipkill'),
  's',
  beside,
)
const { elapsedSeconds } = measureCommand<RunResult>('run', join(SCENARIOS, 'dram-chipkill.yaml')).output
print('dram-chipkill to ±5 %, the run with all its figures', elapsedSeconds, 's', beside)

for (const [label, folder] of Object.entries({ Reference: SCENARIOS, Example: 'resources/examples' })) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.yaml'))) {
    const { output, seconds } = measureCommand<RunResult>('run', join(folder, file), '--time-limit', '10')
    const reached = output.failure.bound
      ? 'only a bound'
      : `±${(100 * relativeHalfWidth(output.failure)).toFixed(1)} %`
    print(`${label} ${file}, whole process`, seconds, 's', `target: 2; ${output.engine} engine, ${reached}`)
  }
}
