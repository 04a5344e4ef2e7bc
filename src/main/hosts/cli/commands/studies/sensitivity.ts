import type { Command } from 'commander'
import { type StudyFlags, withShardFlags } from '../../actions/study-flags'
import { parseNames, parseNumber } from '../../terminal/arguments'
import type { Output } from '../../terminal/output'

type SensitivityFlags = StudyFlags & { factor?: number; keys?: string[] }

export const order = 4

export function add(program: Command, output: Output): void {
  const command = program
    .command('sensitivity')
    .description('find the inputs that move the chance of failure most')
    .argument('<file>', 'a scenario, in YAML or JSON')
    .option('--factor <number>', 'divide and multiply each input by this (default: 2)', parseNumber)
    .option('--keys <list>', 'only these inputs, such as part.upsetRate,scrub.period', parseNames)
  withShardFlags(command).action((file: string, flags: SensitivityFlags) => run(file, flags, output))
}

async function run(file: string, flags: SensitivityFlags, output: Output): Promise<void> {
  const { loadScenario } = await import('../../actions/session')
  const { conductStudy } = await import('../../actions/study-session')
  const { factor, keys } = flags
  const scenario = await loadScenario(file)
  await conductStudy({ kind: 'sensitivity', scenario, factor, keys }, flags, [file], output)
}
