import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { closest, distance } from 'fastest-levenshtein'
import { InputError } from '@shared/base/errors/input-error'
import type { Output } from '../terminal/output'

/** `scrubjay [FILE]`. Add it last: commands inherit the program's settings, and this one loosens them. */
export function addOpen(program: Command, output: Output): void {
  program
    .usage('[options] [file | command]')
    .argument(
      '[file]',
      'a scenario, study, result or code file to open in the app (default: a bundled mission)',
    )
    // In `scrubjay rnu FILE --seed 2` the mistake to name is the command, not what follows it.
    .allowExcessArguments()
    .allowUnknownOption()
    .action(async (file: string | undefined) => {
      if (file !== undefined) refuseMistypedCommand(file, program)
      refuseOtherArguments(program.args)
      await open(file, output)
    })
}

function refuseMistypedCommand(word: string, program: Command): void {
  if (/^-|[./\\]/.test(word) || existsSync(word)) return
  const names = [...program.commands.map((command) => command.name()), 'help']
  // Two edits even for the shortest name, because swapping two letters takes two.
  const nearest = closest(word.toLowerCase(), names)
  const advice =
    distance(word.toLowerCase(), nearest) <= 2
      ? `Did you mean '${nearest}'?`
      : `The commands are ${names.join(', ')}.`
  throw new InputError(`There is no command or file '${word}'. ${advice}`)
}

function refuseOtherArguments(args: string[]): void {
  const stray = args.find((word, index) => index > 0 || word.startsWith('-'))
  if (stray !== undefined)
    throw new InputError(
      `Unexpected '${stray}': without a command, give at most one file. See scrubjay --help.`,
    )
}

async function open(file: string | undefined, output: Output): Promise<void> {
  const { loadOpening, runInTerminal, withService } = await import('../actions/session')
  const { launchDesktop } = await import('../../desktop/launch')
  const scenario = await loadOpening(file)

  const launch = await launchDesktop(file)
  if (launch.opened) {
    if (launch.exitCode !== 0) throw new Error(`The window ended with status ${launch.exitCode}.`)
    return output.result({ opened: true }, [])
  }

  output.tell(
    `The window cannot open because ${launch.reason}, so the app is served to a browser instead.`,
    ...launch.advice,
  )
  const { serveUntilInterrupted } = await import('../actions/serving')
  const { summary } = await import('../summaries/run')
  await withService(scenario, async (service) => {
    // The bundled mission's figures would pass for those of the file.
    if (file !== undefined && !scenario)
      return serveUntilInterrupted(service, { file }, (url, line) =>
        output.result({ ...launch, url }, [line]),
      )
    const opening = await service.opening()
    const result = opening.result ?? (await runInTerminal(service, opening.scenario, {}))
    const computed = { ...service, opening: async () => ({ ...opening, result }) }
    await serveUntilInterrupted(computed, { file }, (url, line) =>
      output.result({ ...launch, url, result }, [...summary(result), '', line]),
    )
  })
}
