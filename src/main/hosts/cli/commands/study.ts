import { type Command, Option } from 'commander'
import type { CompareFlags, SensitivityFlags, SweepFlags } from '../actions/studies'
import { shardOption, type StudyFlags, withStudyFlags } from '../actions/study-flags'
import { parseNames, parseNumber, reportOption } from '../terminal/arguments'
import type { Output } from '../terminal/output'

const SCENARIO = 'a scenario, in YAML or JSON'

function withShardFlags(command: Command): Command {
  return withStudyFlags(command).addOption(shardOption())
}

export function addCompare(program: Command, output: Output): void {
  const part = (flag: string, role: string): Option =>
    new Option(`${flag} <preset>`, `the ${role} part of the layouts`).implies({ layouts: true })
  const command = program
    .command('compare')
    .description('compare designs side by side, at equal usable capacity')
    .argument('<files...>', 'scenarios, in YAML or JSON')
    .option('--layouts', 'build one mission of COTS parts, of rad-hard parts, and of both mixes')
    .addOption(part('--cots', 'commercial'))
    .addOption(part('--rad-hard', 'rad-hard'))
  withShardFlags(command).action(async (files: string[], flags: CompareFlags) =>
    (await import('../actions/studies')).compare(files, flags, output),
  )
}

export function addSweep(program: Command, output: Output): void {
  const command = program
    .command('sweep')
    .description('run a mission for each value of one or two keys')
    .argument('<file>', SCENARIO)
    .requiredOption(
      '--vary <key=values>',
      'a list, such as scrub.period=1min,1h, or a log range, such as scrub.period=1min..1day:7; once or twice',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
  withShardFlags(command).action(async (file: string, flags: SweepFlags) =>
    (await import('../actions/studies')).sweep(file, flags, output),
  )
}

export function addSensitivity(program: Command, output: Output): void {
  const command = program
    .command('sensitivity')
    .description('find the inputs that move the chance of failure most')
    .argument('<file>', SCENARIO)
    .option('--factor <number>', 'divide and multiply each input by this (default: 2)', parseNumber)
    .option('--keys <list>', 'only these inputs, such as part.upsetRate,scrub.period', parseNames)
  withShardFlags(command).action(async (file: string, flags: SensitivityFlags) =>
    (await import('../actions/studies')).sensitivity(file, flags, output),
  )
}

export function addStudy(program: Command, output: Output): void {
  const command = program
    .command('study')
    .description('run, resume or show a study; without a name, list the bundled ones')
    .argument('[file]', 'a saved or hand-written study, or a bundled one such as cots-vs-rad-hard')
    .option('--fresh', 'make every run again, even those that are saved')
  withShardFlags(command).action(async (name: string | undefined, flags: StudyFlags) =>
    (await import('../actions/studies')).study(name, flags, output),
  )
}

export function addMerge(program: Command, output: Output): void {
  program
    .command('merge')
    .description('join the shards of a study')
    .argument('<files...>', 'what each shard saved')
    .option('--save <file.json>', 'keep the whole study in this file')
    .addOption(reportOption())
    .action(async (files: string[], flags: StudyFlags) =>
      (await import('../actions/studies')).merge(files, flags, output),
    )
}
