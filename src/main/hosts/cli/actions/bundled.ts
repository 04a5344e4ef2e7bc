import { stringify } from 'yaml'
import { unknownName } from '@shared/base/text/nearest'
import {
  findPreset,
  listPresets,
  PRESET_CAVEAT,
  type PresetKind,
  provenance,
} from '@shared/scenario/preset-list'
import { listExamples } from '@main/documents/examples'
import type { Output } from '../terminal/output'
import { alignColumns, indent } from '../terminal/text'

export function showExamples(wanted: string | undefined, output: Output): void {
  const examples = listExamples()
  if (wanted === undefined) {
    return output.result(
      { examples: examples.map(({ id, name, description }) => ({ id, name, description })) },
      [
        ...alignColumns(examples.map(({ id, name }) => [id, name])),
        '',
        'Save one with: scrubjay examples cubesat > cubesat.yaml',
      ],
    )
  }
  const example = examples.find(({ id }) => id === wanted.toLowerCase().replace(/\.yaml$/, ''))
  if (!example)
    throw unknownName(
      'example',
      wanted,
      examples.map(({ id }) => id),
    )
  output.result(example, example.scenario.text.trimEnd().split(/\r?\n/))
}

export function showPresets(wanted: string | undefined, output: Output): void {
  if (wanted === undefined) {
    return output.result({ presets: listPresets() }, [
      'Parts',
      ...presetTable('part'),
      '',
      'Environments',
      ...presetTable('environment'),
      '',
      PRESET_CAVEAT,
      'See the figures and source of one with: scrubjay presets NAME',
    ])
  }
  const preset = findPreset(wanted)
  const comments = [preset.description, provenance(preset), PRESET_CAVEAT].map((line) => `# ${line}`)
  const yaml = stringify({ [preset.kind]: preset.values }, { schema: 'failsafe' })
  output.result(preset, [...comments, ...yaml.trimEnd().split('\n')])
}

function presetTable(kind: PresetKind): string[] {
  return indent(
    alignColumns(listPresets(kind).map(({ name, evidence, description }) => [name, evidence, description])),
  )
}
