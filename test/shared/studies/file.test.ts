import { join } from 'node:path'
import { expect, test } from 'vitest'
import { isStudyText } from '@shared/saved/file-kind'
import { readStudy } from '@shared/saved/read-study'
import { parseScenario } from '@shared/scenario/parse'
import { partialResult } from '@shared/studies/partial-result'
import { listExampleStudies } from '@main/documents/example-studies'
import { readStudyFile } from '@main/documents/read-saved'
import { folderWith } from '../../support/folder-with'

const SCENARIO =
  'version: 1\nmission: {duration: 1 year}\nmemory: {words: 64}\ncode: hsiao:k=32\nscrub: none\npart: cots-sram-in-leo\n'
const head = (kind) => `format: scrubjay-study\nversion: 1\nkind: ${kind}\n`
const named = (kind) => `${head(kind)}scenario: a.yaml\n`
const read = (text) => readStudy(text, 's.yaml', { 'a.yaml': SCENARIO })

test('reads lists, ranges and codes with commas', () => {
  const { study } = read(`${named('sweep')}options: {seed: 7, precision: 10 %}
vary:
  - {key: code, values: [hsiao:k=32, bch:k=32,t=2]}
  - key: scrub.period
    values: 1 s..1 h:3`)
  expect(study).toEqual({
    kind: 'sweep',
    options: { seed: 7, precision: 0.1 },
    scenario: { text: SCENARIO, fileName: 'a.yaml' },
    vary: [
      { key: 'code', values: ['hsiao:k=32', 'bch:k=32,t=2'] },
      { key: 'scrub.period', values: ['1 s', '1 min', '1 h'] },
    ],
  })
})

test('reads an optimization with units', () => {
  const { study } = read(
    `${named('optimize')}target: 0.1 %\nscrubHours: {shortest: 30 min, longest: 24}\nlimits: {power: 500 mW}`,
  )
  expect(study).toMatchObject({
    target: 0.001,
    scrubHours: { shortest: 0.5, longest: 24 },
    limits: { power: 0.5 },
  })
})

test.each([
  [`${named('sensitivity')}facter: 3`, 's.yaml, line 5: facter: Unknown key. Did you mean "factor"?'],
  [`${named('sensitivity')}factor: 1`, 's.yaml, line 5: factor: Expected more than 1'],
  [`${head('sweeep')}`, 's.yaml, line 3: kind: Found "sweeep"'],
  [`${head('sensitivity')}scenario: b.yaml`, 'line 4: scenario: The file "b.yaml" did not come'],
  [
    `${head('sensitivity')}scenario:\n${SCENARIO.replace('64', 'many').replace(/^/gm, '  ')}`,
    'line 7: scenario.memory.words:',
  ],
  [
    `${named('compare')}designs:\n- label: a\n- set:\n    scrub.period: 10`,
    'line 8: designs.1.set.scrub.period: "10" has no unit',
  ],
  [`${named('sweep').replace('1', '2')}axes: 3`, 'line 2: version: This file is version 2'],
  ['{"format": "scrubjay-study", "version": 2, "study": {}}', 's.yaml: version: This file is version 2'],
  ['{"format": "scrubjay-study", "version": 1, "study": {}}', 'damaged'],
  ['{"format": "scrubjay-study", "version": 1, "scrubjayVersion": "1", "stu', 'cut short'],
  [SCENARIO, 'This is not a study'],
])('refuses %#', (text, message) => expect(() => read(text)).toThrow(message))

test.each(listExampleStudies())('$id opens again as it was saved', ({ study }) => {
  const saved = partialResult(study, [])
  expect(isStudyText(JSON.stringify(saved))).toBe(true)
  expect(readStudy(JSON.stringify(saved))).toEqual({ study, result: saved })
})

test("finds a scenario beside the study, and the scenario's spectrum beside that", async () => {
  const part =
    '{protons: {onset: 1 MeV, width: 1 MeV, power: 2, plateau: 1e-14 cm2/bit}}\nenvironment: {protons: {file: p.csv}}'
  const folder = folderWith({
    's.yaml': `${head('sensitivity')}scenario: missions/a.yaml`,
    'missions/a.yaml': SCENARIO.replace('cots-sram-in-leo', part),
    'missions/p.csv': 'E (MeV),Flux (/cm2/h)\n50,2.5\n60,0',
  })
  const { study } = await readStudyFile(join(folder, 's.yaml'))
  expect(parseScenario(study['scenario']).part.upsetRate / 2.5e-14).toBeCloseTo(1, 3)
})
