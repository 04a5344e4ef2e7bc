import type { Command } from 'commander'
import type { Output } from '../terminal/output'

export function addCodes(program: Command, output: Output): void {
  program
    .command('codes')
    .description('list the ready codes, or describe a family or a code')
    .argument('[family]', 'a family, such as bch, or one code, such as bch:k=64,t=3')
    .action(async (name: string | undefined) => {
      const { listCodes, showFamily } = await import('../actions/code-lists')
      const { resolveCodeArgument } = await import('@main/documents/read-code')
      if (name === undefined) listCodes(output)
      else showFamily(await resolveCodeArgument(name), output)
    })
}
