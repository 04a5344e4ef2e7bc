import type { Command } from 'commander'
import type { Output } from '../terminal/output'

export function addExamples(program: Command, output: Output): void {
  program
    .command('examples')
    .description('list the example missions, or print one to save and edit')
    .argument('[name]', 'an example, such as cubesat')
    .action(async (name: string | undefined) =>
      (await import('../actions/bundled')).showExamples(name, output),
    )
}

export function addPresets(program: Command, output: Output): void {
  program
    .command('presets')
    .description('list the named parts and environments, or show the figures of one')
    .argument('[name]', 'a preset, such as cots-sram-in-leo')
    .action(async (name: string | undefined) =>
      (await import('../actions/bundled')).showPresets(name, output),
    )
}
