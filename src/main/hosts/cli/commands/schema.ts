import type { Command } from 'commander'
import type { Output } from '../terminal/output'

export function addSchema(program: Command, output: Output): void {
  program
    .command('schema')
    .description("print the JSON Schema of scenario files, for an editor's completion")
    .action(async () => {
      const schema = (await import('@shared/scenario/json-schema')).scenarioJsonSchema()
      output.result(schema, JSON.stringify(schema, null, 2).split('\n'))
    })
}
