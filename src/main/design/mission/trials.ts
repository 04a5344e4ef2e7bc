import { codeLabel } from '@shared/codes/catalogue/label'
import { createCode, usualCodes } from '@shared/codes/catalogue/registry'
import type { RunResult } from '@shared/results/schema'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { misfitReason, swapCode } from '@shared/scenario/swap-code'
import { runScenario } from '@main/simulation/run'
import type { Driver } from '../driver/driver'

/** Tighter than a run's default, since two codes of one size often differ by a few percent. */
const PRECISION = 0.02
const SECONDS_PER_RUN = 20

export interface Trial {
  name: string
  run: Pick<RunResult, 'code' | 'failure' | 'due' | 'sdc' | 'stoppedBy'>
}

/** The scenario with one code in it. */
export interface CodeUnderTest {
  name: string
  source: ScenarioSource
}

/** The usual codes and the scenario's own, and a note on each that does not fit the scenario. */
export function rivalsIn(
  source: ScenarioSource,
  own: string,
): { rivals: CodeUnderTest[]; misfits: string[] } {
  const codes = usualCodes(createCode(own).codec.k).map(({ name, code }) => ({ name, spec: code.spec }))
  if (!codes.some(({ spec }) => spec === own)) codes.push({ name: codeLabel(own), spec: own })
  const [rivals, misfits]: [CodeUnderTest[], string[]] = [[], []]
  for (const { name, spec } of codes) {
    try {
      rivals.push({ name, source: swapCode(source, spec) })
    } catch (error) {
      misfits.push(`${name} does not fit the scenario. ${misfitReason(error)}`)
    }
  }
  return { rivals, misfits }
}

/** At the precision of `run`, and not of the trials, so that the verdict is the one that the code gets once it is in use. */
export function runAsUsed({ source }: CodeUnderTest, { seed, threads, job }: Driver): Promise<RunResult> {
  const report = (): void => job.report({ stage: 'Judging the code against the target', fraction: 0 })
  report()
  return runScenario(source, { seed, threads, skip: ['mttf'] }, { ...job, report })
}

export async function runTrials(codes: CodeUnderTest[], { seed, threads, job }: Driver): Promise<Trial[]> {
  const options = { seed, threads, precision: PRECISION, timeLimitSeconds: SECONDS_PER_RUN }
  const trials: Trial[] = []
  for (const { name, source } of codes) {
    const stage = `Running the mission with code ${trials.length + 1} of ${codes.length}`
    const report = (): void => job.report({ stage, fraction: trials.length / codes.length })
    report()
    trials.push({ name, run: await runScenario(source, { ...options, skip: ['mttf'] }, { ...job, report }) })
  }
  return trials
}
