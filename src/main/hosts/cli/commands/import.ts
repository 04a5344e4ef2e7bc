import type { Command } from 'commander'
import type { ImportOptions } from '@shared/codes/importers/import-matrix'
import { choiceOption, parseNumber } from '../terminal/arguments'
import type { Output } from '../terminal/output'
import { alignColumns } from '../terminal/text'

interface ImportFlags extends ImportOptions {
  save?: string
}

export function addImport(program: Command, output: Output): void {
  program
    .command('import')
    .description('read an encoder or a parity-check matrix, and report what its code corrects and detects')
    .argument(
      '<file>',
      'an encoder in Verilog, VHDL or C; H as rows, masks, syndromes, equations or alist; or a code file',
    )
    .option('--module <name>', 'the Verilog module or C function that is the encoder')
    .option('--parameters <values>', "that module's parameters: Width=32+Odd=1")
    .option(
      '--confirm <pairs>',
      'data and the check bits that your chip gives them: 0x1234:0x2b+0xffff:0x1e',
      joinPairs,
    )
    .addOption(
      choiceOption('--split <piece>', 'which piece comes first, if masks are in pieces', [
        'high-first',
        'low-first',
      ]),
    )
    .addOption(
      choiceOption(
        '--order <end>',
        'which bit a row starts with (default: lsb-first, but msb-first for masks)',
        ['lsb-first', 'msb-first'],
      ),
    )
    .option('--n <bits>', 'bits in the word, where the file leaves that open', parseNumber)
    .option('--k <bits>', 'data bits, where the file leaves that open', parseNumber)
    .option('--checks <bits>', 'where the check bits lie in the word: 0-6 or 0+1+3+7')
    .option('--inverted <bits>', 'the check bits that are stored inverted, as bits of the word: 33+35+37')
    .option('--correct <errors>', 'what the decoder corrects: flips2, burst2 or none (default: flips1)')
    .option('--detect <errors>', 'what it must detect; refused if it cannot')
    .addOption(
      choiceOption(
        '--flag <rule>',
        'which uncorrected syndromes the decoder flags: all, or only those of even weight (default: unmatched)',
        ['unmatched', 'even'],
      ),
    )
    .option('--name <name>', "what results call the code (default: the file's name)")
    .option('--save <file.yaml>', 'write a code file, which works wherever a code does')
    .addHelpText(
      'after',
      '\nEach flag but --save is also a key of matrix:file=PATH, as in matrix:file=h.sv,k=32,flag=even.',
    )
    .action((file: string, flags: ImportFlags) => importFile(file, flags, output))
}

/** The flag may be repeated, and no pair may be lost. */
const joinPairs = (pairs: string, earlier?: string): string => (earlier ? `${earlier}+${pairs}` : pairs)

async function importFile(file: string, { save, ...options }: ImportFlags, output: Output): Promise<void> {
  const { followInTerminal, withService } = await import('../actions/session')
  const { describeMatrix } = await import('@shared/codes/importers/matrix-report')
  const { readDataFile } = await import('@main/files/read')
  const { checkWritable, writeFile } = await import('@main/files/write')
  const request = { text: await readDataFile(file), fileName: file, options }
  const { report, codeFile } = await withService(undefined, (service) =>
    followInTerminal(service, (job) => service.importCode(job, request)),
  )
  if (save !== undefined) {
    await checkWritable(save, [file])
    await writeFile(save, codeFile)
  }
  output.result(report, [
    ...alignColumns(describeMatrix(report)),
    ...report.notes.flatMap((note) => ['', note]),
  ])
  if (save !== undefined) output.tell(`Code written to ${save}`)
}
