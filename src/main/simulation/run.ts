import { version } from '../../../package.json'
import { createCode } from '@shared/codes/catalogue/registry'
import { NO_FAULTS } from '@shared/results/no-faults'
import type { Progress, RunOptions, RunResult } from '@shared/results/run'
import { judge } from '@shared/results/verdict'
import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import type { Job } from '@main/jobs/job'
import { runEngine } from './choose-engine'
import { correctedPerDay } from './corrections'
import { CURVE_STEPS, type Findings, fitOf, lowerBound, NEVER } from './model/findings'
import { buildModel, expectedEvents } from './model/model'
import type { RunContext } from './model/run-context'
import { notesOn } from './notes'
import { settle } from './options'
import { textbookFigures } from './textbook'

export async function runScenario(
  source: ScenarioSource,
  options: RunOptions,
  job: Job<Progress>,
): Promise<RunResult> {
  const started = performance.now()
  const { engine, seed, precision, missions, threads, timeLimitSeconds, skip } = settle(options)
  const scenario = parseScenario(source)
  const model = buildModel(scenario)
  const { codec } = createCode(scenario.code)
  const { duration } = scenario.mission
  const context: RunContext = {
    model,
    seed,
    precision,
    missions,
    skip,
    workers: { runner: job.runner, signal: job.signal, threads },
    deadline: started + 1000 * timeLimitSeconds,
    report: job.report,
  }
  const findings =
    expectedEvents(model, 0, duration) === 0
      ? findingsWithoutFaults(duration)
      : await runEngine(context, engine)
  return {
    format: 'scrubjay-result',
    version: 1,
    scrubjayVersion: version,
    name: scenario.name,
    scenario: source,
    seed,
    precision,
    durationHours: duration,
    code: { spec: scenario.code, n: codec.n, k: codec.k },
    words: scenario.memory.words,
    ...findings,
    correctedPerDay: correctedPerDay(model, seed),
    textbook: textbookFigures(model),
    fit: fitOf(findings.failure, duration),
    target: judge(findings, scenario.mission),
    notes: await notesOn({ context, findings }),
    elapsedSeconds: (performance.now() - started) / 1000,
  }
}

function findingsWithoutFaults(duration: number): Findings & { engineReason: string } {
  return {
    engine: 'direct',
    engineReason: 'Without faults, no engine has anything to play.',
    missions: 0,
    stoppedBy: 'precision',
    failure: NEVER,
    due: NEVER,
    sdc: NEVER,
    mttfHours: lowerBound(duration),
    curve: Array.from({ length: CURVE_STEPS + 1 }, (_, step) => ({
      hours: duration * (step / CURVE_STEPS),
      failure: NEVER,
    })),
    causes: [],
    phases: [],
    notes: [NO_FAULTS],
  }
}
