import type { Command } from 'commander'
import { CODE_HELP } from '../terminal/arguments'
import type { Output } from '../terminal/output'

export function addVerilog(program: Command, output: Output): void {
  program
    .command('verilog')
    .description('write an encoder, a decoder and a test bench in Verilog, or in C for a software code')
    .argument('<code>', CODE_HELP)
    .requiredOption('--out <folder>', 'where to write the files; made if it is missing')
    .action(async (code: string, { out }: { out: string }) => {
      const [{ exportCode }, { codeLabel }, { resolveCodeArgument }, { writeExport }] = await Promise.all([
        import('@shared/codes/circuits/export-code'),
        import('@shared/codes/catalogue/label'),
        import('@main/documents/read-code'),
        import('@main/documents/write-export'),
      ])
      const { spec, language, files, testCommand } = exportCode(await resolveCodeArgument(code))
      const paths = await writeExport(out, files)
      const written = files.map(({ role }, index) => ({ path: paths[index], role }))
      output.result({ spec, language, files: written, testCommand }, [
        language === 'c'
          ? `${codeLabel(spec)} is meant for software, so these files are C, not Verilog:`
          : `Wrote the Verilog of ${codeLabel(spec)}:`,
        ...paths.map((path) => `  ${path}`),
        '',
        'To test them, run this in that folder:',
        `  ${testCommand}`,
      ])
    })
}
