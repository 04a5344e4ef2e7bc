import { type Command, Option } from 'commander'
import { InputError } from '@shared/base/errors/input-error'
import { DESIGN_KINDS } from '@shared/design/describe'
import type { DesignGoal, DesignKind } from '@shared/design/request'
import { choiceOption, parseNumber, parseSeconds, seedOption, threadsOption } from '../terminal/arguments'
import { ExitStatus } from '../terminal/exit-status'
import type { Output } from '../terminal/output'

/** The other flags are the goal's own keys. */
interface DesignFlags {
  seed?: number
  rounds?: number
  timeLimit?: number
  threads?: number
  out?: string
}

export function addDesign(program: Command, output: Output): void {
  const parent = program
    .command('design')
    .description('search for a code, and write it to a file')
    .usage('<kind> [options]')
    .helpCommand('help [kind]', 'print the help of a kind')
    .allowExcessArguments()
    .allowUnknownOption()
    .action(() => {
      throw new InputError(`Name a kind of code after "design": ${Object.keys(DESIGN_KINDS).join(', ')}.`)
    })
  const add = (kind: DesignKind, ...own: Option[]): Command => {
    const command = parent.command(kind).description(DESIGN_KINDS[kind].summary).allowExcessArguments(false)
    own.forEach((option) => command.addOption(option))
    return command
      .option(
        '--check-bits <count>',
        'check bits in a word (default: the fewest that serve, or for mission those of its code)',
        parseNumber,
      )
      .option('--out <file>', 'write the code to this file, such as mine.code.yaml')
      .option(
        '--time-limit <seconds>',
        'search so long (default: at most 60, or no limit with --rounds)',
        parseSeconds,
      )
      .option('--rounds <count>', 'search so many rounds, for the same code on any machine', parseNumber)
      .addOption(seedOption())
      .addOption(threadsOption())
      .action(() => design(kind, command.args[0], command.opts(), output))
  }
  const dataBits = (): Option =>
    new Option('--k <count>', 'data bits in a word').argParser(parseNumber).makeOptionMandatory()

  for (const kind of ['daec', 'sec', 'secded', 's4ed'] as const) add(kind, dataBits())
  add(
    'fuec',
    dataBits(),
    new Option(
      '--correct <errors>',
      'the errors to correct, such as flips1+burst2@0-7',
    ).makeOptionMandatory(),
    new Option('--detect <errors>', 'the errors to detect, written likewise'),
    choiceOption('--prefer <code>', 'which code to keep (default: first)', [
      'first',
      'lightest-matrix',
      'lightest-row',
    ]),
  )
  add(
    'mission',
    choiceOption('--minimize <figure>', 'the probability to lower (default: failure)', ['failure', 'sdc']),
  ).argument('<file>', 'a scenario, in YAML or JSON')
}

async function design(
  kind: DesignKind,
  file: string | undefined,
  { seed, rounds, timeLimit, threads, out, ...keys }: DesignFlags,
  output: Output,
): Promise<void> {
  const { followInTerminal, loadScenario, withService } = await import('../actions/session')
  const { checkWritable, writeFile } = await import('@main/files/write')
  const { designSummary } = await import('../summaries/design')
  const scenario = file === undefined ? {} : { scenario: await loadScenario(file) }
  if (out !== undefined) await checkWritable(out, file === undefined ? [] : [file])
  const goal = { kind, ...scenario, ...keys } as DesignGoal
  const result = await withService(undefined, (service) =>
    followInTerminal(service, (job) =>
      service.design(job, goal, { seed, rounds, threads, timeLimitSeconds: timeLimit }),
    ),
  )
  if (out !== undefined && result.file) await writeFile(out, result.file)
  output.result(result, designSummary(result, out))
  if (result.outcome !== 'found') process.exitCode = ExitStatus.TargetNotMet
}
