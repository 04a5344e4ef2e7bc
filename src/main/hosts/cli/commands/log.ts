import type { Command } from 'commander'
import type { LogRequest } from '@shared/radiation/beam-log/request'
import { parseNumber } from '../terminal/arguments'
import type { Output } from '../terminal/output'

type LogFlags = Omit<LogRequest, 'logs'>

export function addLog(program: Command, output: Output): void {
  program
    .command('log')
    .description("find the multi-cell upsets in a beam test's wrong words, and give them as a part")
    .argument('<files...>', 'the runs of one part, with lines of address, value read, value written[, cycle]')
    .requiredOption('--words <count>', 'how many words the tested memory has', parseNumber)
    .requiredOption('--word-bits <count>', 'how many bits each word has', parseNumber)
    .action((files: string[], flags: LogFlags) => log(files, flags, output))
}

async function log(files: string[], { words, wordBits }: LogFlags, output: Output): Promise<void> {
  const { readDataFile } = await import('@main/files/read')
  const { withService } = await import('../actions/session')
  const { logSummary } = await import('../summaries/log')
  const logs: LogRequest['logs'] = []
  for (const name of files) logs.push({ name, text: await readDataFile(name) })
  const result = await withService(undefined, (service) => service.beamLog({ logs, words, wordBits }))
  output.result(result, logSummary(result))
}
