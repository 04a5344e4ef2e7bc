import type { Command } from 'commander'
import type { RunOptions } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import { decidingTargets } from '@shared/results/verdict'
import { summary } from '../summaries/run'
import {
  engineOption,
  parseFraction,
  parseNumber,
  parseSeconds,
  reportOption,
  seedOption,
  threadsOption,
} from '../terminal/arguments'
import { ExitStatus } from '../terminal/exit-status'
import type { Output } from '../terminal/output'

interface RunFlags extends Omit<RunOptions, 'timeLimitSeconds'> {
  timeLimit?: number
  index?: number
  report?: string[]
}

function whyNotMet(result: RunResult): string {
  const [first, second] = decidingTargets(result)
  const name = result.target?.sdc === undefined ? 'target' : first === 'sdc' ? 'SDC target' : 'failure target'
  const subject = second ? 'Both targets are' : `The ${name} is`
  if (result.target?.verdict === 'missed') return `${subject} missed.`
  return `${subject} undecided: ${second ? 'each lies within its' : 'it lies within the'} interval. A finer --precision may settle it.`
}

export function addRun(program: Command, output: Output): void {
  program
    .command('run')
    .description('run a mission and print its reliability')
    .argument('<file>', 'a scenario in YAML or JSON, or a JSON report to repeat')
    .addOption(engineOption())
    .option(
      '--precision <fraction>',
      "the interval's half-width, relative to the chance of failure (default: 0.05)",
      parseFraction,
    )
    .option('--resolve-sdc', 'bring the chance of SDC to the precision too, as an sdcTarget does')
    .option('--missions <count>', 'play exactly this many missions', parseNumber)
    .addOption(seedOption())
    .addOption(threadsOption())
    .option(
      '--time-limit <seconds>',
      'stop with the interval reached (default: 60, or none with --missions)',
      parseSeconds,
    )
    .option('--index <number>', 'which run of a saved study to repeat, counted from 0', parseNumber)
    .addOption(reportOption())
    .action((file: string, flags: RunFlags) => run(file, flags, output))
}

async function run(
  file: string,
  { report, timeLimit, index, ...flags }: RunFlags,
  output: Output,
): Promise<void> {
  const { loadScenario, runInTerminal, withService } = await import('../actions/session')
  const { prepareReports } = await import('../actions/report-file')
  const { readSavedRun } = await import('../actions/saved-run')
  const { describeRepeat, withSavedOptions } = await import('@shared/results/repeat')
  const saved = await readSavedRun(file, index)
  const scenario = saved?.scenario ?? (await loadScenario(file))
  const asked = { ...flags, timeLimitSeconds: timeLimit }
  const options = saved ? withSavedOptions(saved, asked) : asked
  const saveReports = await prepareReports(report, [file], output)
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
