import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, it, onTestFinished } from 'vitest'
import { parseScenario } from '@shared/scenario/parse'
import { readScenarioFile } from '@main/documents/read-scenario'

const scenario = (part, environment) =>
  `version: 1\nmission: {duration: 1 year}\nmemory: {technology: sram, words: 1024}\ncode: hsiao:k=32\nscrub: none\npart: {${part}}\nenvironment: {${environment}}`
const parse = (part, environment) => parseScenario({ text: scenario(part, environment) }).part
const PROTONS = 'protons: {onset: 1 MeV, width: 1 MeV, power: 2, plateau: 1e-14 cm2/bit}'

it('multiplies a cross-section by a flux', () => {
  const part = parse('crossSection: 1e-14 cm²/bit', 'flux: 13 n/cm2/h')
  expect(part.upsetRate / 13e-14).toBeCloseTo(1, 9)
  expect(part.source).toMatch(/times 13/)
})

it('folds ions with points', () => {
  // Under a flux of 1/L, a sharp threshold T gives face / T in any box.
  const ions =
    'ions: {onset: 4 MeV cm2/mg, width: 1e-6 MeV cm2/mg, power: 1, plateau: 4 um2/bit, box: [2 um, 2 um, 3 um]}'
  expect(parse(ions, 'ions: {points: [[1e-6, 1e6], [1e6, 1e-6]]}').upsetRate / 3600e-8).toBeCloseTo(1, 2)
})

it('reads a named file beside the scenario, and adds its rate', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'scrubjay-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'p.csv.gz'), gzipSync('E (MeV);Flux (/cm2/h)\n50;2,5\n60;0'))
  writeFileSync(
    join(folder, 's.yaml'),
    scenario(`upsetRate: 1e-14 /bit/h, ${PROTONS}`, 'Protons: {file: p.csv.gz}'),
  )
  expect(parseScenario(await readScenarioFile(join(folder, 's.yaml'))).part.upsetRate / 3.5e-14).toBeCloseTo(
    1,
    6,
  )
})

it.each([
  [PROTONS, 'protons: {file: p.csv}', /line 7: environment.protons.file: .*did not come/],
  [PROTONS, 'flux: 1 /cm2/s', /part.protons: .*environment.protons/],
  [PROTONS, 'protons: {points: [[1, 1], [2, 3]]}', /Point 2/],
  ['crossSection: 1e-14 cm2', 'flux: 1 /cm2/s', /per bit/],
  ['crossSection: 1e-14 cm2/bit, upsetRate: 1 FIT/Mbit', 'flux: 1 /cm2/s', /not both/],
])('refuses %s with %s', (part, environment, message) =>
  expect(() => parse(part, environment)).toThrow(message),
)
