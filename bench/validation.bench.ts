import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { range } from '@shared/base/math/combinations'
import type { Probability } from '@shared/base/math/estimate'
import type { Progress, RunOptions } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import { type Job, onThisThread } from '@main/jobs/job'
import { runScenario } from '@main/simulation/run'
import { print, reference, SCENARIOS } from './measure'

const SEEDS = 200
/** Below this chance, the direct engine would take minutes to reach ±1 %. */
const COMMON = 0.1

const expected: Record<string, { failure: number }> = JSON.parse(
  readFileSync(join(SCENARIOS, 'expected.json'), 'utf8'),
)

const job: Job<Progress> = {
  runner: onThisThread,
  signal: new AbortController().signal,
  report: (): void => {},
}

/** With no time limit, so that every machine prints the same. */
function run(name: string, options: RunOptions): Promise<RunResult> {
  const settings: RunOptions = { threads: 1, timeLimitSeconds: Infinity, skip: ['mttf'] }
  return runScenario(reference(name), { ...settings, ...options }, job)
}

function holds({ low, high }: Probability, value: number): boolean {
  return low <= value && value <= high
}

for (const [name, known] of Object.entries(expected)) {
  for (const asked of known.failure > COMMON ? (['rare', 'direct'] as const) : (['rare'] as const)) {
    const { engine, failure } = await run(name, { engine: asked, precision: 0.01 })
    const figures = `${failure.value.toExponential(3)} against ${known.failure.toExponential(3)}`
    const beside = `${figures}, ${holds(failure, known.failure) ? 'within' : 'outside'} the interval`
    print(`${name}, ${engine} engine, deviation`, 100 * (failure.value / known.failure - 1), '%', beside)
  }
}

for (const [name, engine] of [
  ['at-once', 'direct'],
  ['leo-anomaly', 'rare'],
  ['stuck-cells', 'rare'],
  ['dram-chipkill', 'rare'],
] as const) {
  let held = 0
  for (const seed of range(SEEDS, 1)) {
    const { failure } = await run(name, { engine, seed, skip: ['mttf', 'split'] })
    if (holds(failure, expected[name].failure)) held++
  }
  print(`${name}, ${engine} engine, intervals that hold the answer`, held, `of ${SEEDS}`, 'ideal: 190')
}
