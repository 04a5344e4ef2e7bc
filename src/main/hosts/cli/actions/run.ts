import { decidingSubject } from '@shared/present/wording/targets'
import { describeRepeat, withSavedOptions } from '@shared/results/repeat'
import type { RunOptions } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import { decidingTargets, restsOnThinCounts } from '@shared/results/verdict'
import { capitalized } from '@shared/studies/present/cells'
import { summary } from '../summaries/run'
import { ExitStatus } from '../terminal/exit-status'
import type { Output } from '../terminal/output'
import { type ReportFlags, splitReportFlags } from '../terminal/report-flags'
import { prepareReports } from './report-file'
import { readSavedRun } from './saved-run'
import { loadScenario, runInTerminal, withService } from './session'

export interface RunFlags extends Omit<RunOptions, 'timeLimitSeconds'>, ReportFlags {
  timeLimit?: number
  index?: number
}

function whyNotMet(result: RunResult): string {
  const name = decidingSubject(result)
  const several = decidingTargets(result).length > 1
  const subject = `${/^(both|all) /.test(name) ? capitalized(name) : `The ${name}`} ${several ? 'are' : 'is'}`
  if (result.target?.verdict === 'missed') return `${subject} missed.`
  if (decidingTargets(result).some((kind) => restsOnThinCounts(result, kind)))
    return `${subject} undecided: too few errors were counted. Raise --time-limit.`
  return `${subject} undecided: ${several ? 'each lies within its' : 'it lies within the'} interval. A finer --precision may settle it.`
}

export async function run(
  file: string,
  { timeLimit, index, ...flags }: RunFlags,
  output: Output,
): Promise<void> {
  const saved = await readSavedRun(file, index)
  const scenario = saved?.scenario ?? (await loadScenario(file))
  const asked = {
    ...splitReportFlags(flags).others,
    timeLimitSeconds: timeLimit,
    ...(flags.report && { margins: true }),
  }
  const options = saved ? withSavedOptions(saved, asked) : asked
  const saveReports = await prepareReports(flags, [file], output)
  const result = await withService(scenario, (service) => runInTerminal(service, scenario, options))

  // The figures come first, so that a disk that has filled up meanwhile does not cost the run.
  output.result(result, summary(result))
  if (saved) output.tell(describeRepeat(saved, result))
  await saveReports(result)
  if (result.target && result.target.verdict !== 'met') {
    output.tell(`scrubjay: ${whyNotMet(result)}`)
    process.exitCode = ExitStatus.TargetNotMet
  }
}
