import { version } from '../../../../package.json'
import { InputError } from '@shared/base/errors/input-error'
import { codeLabel } from '@shared/codes/catalogue/label'
import { createCode } from '@shared/codes/catalogue/registry'
import { type CodeSummary, summarizeCode } from '@shared/codes/catalogue/summary'
import type { CoverageRequest } from '@shared/codes/coverage/result'
import type { Progress, RunOptions } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { misfitReason, swapCode } from '@shared/scenario/swap-code'
import {
  type CodeComparison,
  type CodeComparisonRequest,
  type ComparedCode,
  missionFigures,
} from '@shared/studies/codes/result'
import { measureCoverage } from '@main/coverage/measure'
import type { Job } from '@main/jobs/job'
import { settle } from '@main/simulation/options'
import { runScenario } from '@main/simulation/run'

const FIRST_TRY_SECONDS = 10

/** Measures each code's coverage and, given a scenario, its reliability there at equal usable capacity. */
export async function compareCodes(
  { codes: specs, scenario, options: asked = {}, cost: withCost, threads }: CodeComparisonRequest,
  job: Job<Progress>,
): Promise<CodeComparison> {
  const started = performance.now()
  if (!Array.isArray(specs) || specs.length === 0) throw new InputError('Name at least one code to compare.')
  const summaries = specs.map((spec) => summarizeCode(createCode(spec)))
  // A fault of the scenario's own must not pass for a code that does not fit.
  if (scenario) parseScenario(scenario)
  const { engine, precision, seed } = settle({ ...asked, threads })
  const options = { engine, precision, seed }

  const codes: ComparedCode[] = []
  for (const summary of summaries) {
    const reporting: Job<Progress> = {
      ...job,
      report: ({ stage, fraction }) =>
        job.report({ stage: `${codeLabel(summary.spec)}: ${stage}`, fraction }),
    }
    const { rows } = await measureCoverage({ ...coverageRequest(summary), threads }, reporting)
    const inMission = scenario && (await tryInMission(summary, scenario, { ...options, threads }, reporting))
    const cost = withCost && (await (await import('@main/cost/measure')).measureCost(summary.spec, {}, job))
    codes.push({ ...summary, coverage: rows, ...inMission, ...(cost && { cost }) })
  }
  return {
    format: 'scrubjay-code-comparison',
    version: 1,
    scrubjayVersion: version,
    scenario,
    options: scenario && options,
    codes,
    elapsedSeconds: (performance.now() - started) / 1000,
  }
}

function coverageRequest({ spec, n }: CodeSummary): CoverageRequest {
  const fitting = (...sizes: number[]): number[] => sizes.filter((size) => size <= n)
  return {
    code: spec,
    flips: fitting(1, 2, 3, 4, 5, 6),
    burst: fitting(2, 3, 4, 5, 6, 7, 8),
    clusters: fitting(2, 3, 4, 5, 6),
    samples: n <= 256 ? 20_000 : 2_000,
  }
}

async function tryInMission(
  { spec, cautions }: CodeSummary,
  scenario: ScenarioSource,
  options: RunOptions,
  job: Job<Progress>,
): Promise<Pick<ComparedCode, 'mission' | 'misfit'>> {
  try {
    const swapped = swapCode(scenario, spec)
    const result = await briefUnlessUndecided((timeLimitSeconds) =>
      runScenario(swapped, { ...options, timeLimitSeconds }, job),
    )
    return { mission: missionFigures(result, parseScenario(swapped).memory, cautions) }
  } catch (error) {
    return { misfit: misfitReason(error) }
  }
}

/** One slow code must not hold up the rest, unless the usual time limit could settle its verdict. */
export async function briefUnlessUndecided(
  run: (timeLimitSeconds?: number) => Promise<RunResult>,
): Promise<RunResult> {
  const first = await run(FIRST_TRY_SECONDS)
  return first.stoppedBy === 'time' && first.target?.verdict === 'undecided' ? run() : first
}
