import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { ratePerBit } from '@shared/base/units/bit-rate'
import { power } from '@shared/base/units/metric'
import { readQuantity } from '@shared/base/units/quantity'
import { frequency } from '@shared/base/units/rate'
import { size } from '@shared/base/units/size'
import { time } from '@shared/base/units/time'
import { readDocument } from '@shared/base/yaml/document'
import { specFromFile } from '@shared/codes/importers/code-reference'
import { importMatrix } from '@shared/codes/importers/import-matrix'
import { readMeasurements } from '@shared/radiation/measurements/read'
import { readSpectrum } from '@shared/radiation/read'
import { parseScenario } from '@shared/scenario/parse'
import { planStudy } from '@shared/studies/registry'
import { readAnyFile } from '@main/documents/read-any'
import { readDataFile } from '@main/files/read'
import { parseFraction, parseNumber, parseSeconds } from '@main/hosts/cli/terminal/arguments'
import { readDataFile as readPicked } from '@renderer/platform/data-file'
import { readLoneFile, readScenario, readStudyAmong } from '@renderer/state/read-files'
import { folderWith } from '../../support/folder-with'
import { SAMPLES } from '../../support/sample-files'

const SAVINGS = {
  'a byte-order mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252 and blank lines': (text) => Buffer.from(`\n${text.replaceAll('\n', '\n\n')}`, 'latin1'),
  'CR and a comment': (text) => Buffer.from(text.replace(/^format/, '# Mine\nformat').replaceAll('\n', '\r')),
  'upper case': (text) => Buffer.from(text.toUpperCase()),
}

const unnamed = (source) => ({ ...parseScenario(source), name: '' })
const meaningOf = ({ scenario, study, codeText }) =>
  study
    ? planStudy(study).points.map((point) => unnamed(point.scenario))
    : scenario
      ? unnamed(scenario)
      : importMatrix(codeText).spec
const DOCUMENT = [
  async (path) => meaningOf(await readAnyFile(path)),
  async (_, file) =>
    meaningOf(
      (await readStudyAmong([file])) ??
        (await readLoneFile([file])) ?? { scenario: await readScenario([file]) },
    ),
]
const data = (read) => [
  async (path) => read(await readDataFile(path)),
  async (_, file) => read(await readPicked(file)),
]
const READERS = {
  scenario: DOCUMENT,
  study: DOCUMENT,
  code: DOCUMENT,
  matrix: data((text) => importMatrix(text).spec),
  spectrum: data(readSpectrum),
  measurements: data(readMeasurements),
}

it.each(Object.keys(SAMPLES))(
  '%s files read alike however they are saved, by path and when picked',
  async (kind) => {
    const path = join(folderWith({}), 'file.yaml')
    const readBothWays = (bytes) => {
      writeFileSync(path, bytes)
      return Promise.all(READERS[kind].map((read) => read(path, new File([bytes], 'file.yaml'))))
    }
    for (const text of SAMPLES[kind]) {
      const [plain] = await readBothWays(Buffer.from(text))
      for (const [name, save] of Object.entries(SAVINGS))
        expect(await readBothWays(save(text)), name).toEqual([plain, plain])
    }
  },
)

describe('quantities', () => {
  it.each([
    ['10min', time, 1 / 6],
    ['10 minutes', time, 1 / 6],
    ['1.5 yr', time, 13_149],
    ['3.6 ms', time, 1e-6],
    ['4.04E-07 upsets/bit-day', ratePerBit, 4.04e-7 / 24],
    ['4×10^-7 /bit/day', ratePerBit, 4e-7 / 24],
    ['75 FIT/Mbit', ratePerBit, 75e-9 / 2 ** 20],
    ['16 Mbit', size, 2 ** 24],
    ['50 µW', power, 5e-5],
  ])('reads %s in any letter case', (text, dimension, value) => {
    for (const written of [text, text.toUpperCase(), text.toLowerCase()])
      expect(readQuantity(written, dimension) / value).toBeCloseTo(1, 12)
  })

  it.each([
    ['75 fit/mb', ratePerBit, /"mb" is ambiguous/],
    ['10 Ms', time, /"Ms" is ambiguous/],
    ['50 MW', power, /letter case matters/],
    ['2 mhz', frequency, /letter case matters/],
  ])('refuses %s', (text, dimension, cause) => expect(() => readQuantity(text, dimension)).toThrow(cause))

  it('reads flags as it reads files', () => {
    expect([
      parseNumber('1,048,576'),
      parseFraction('5 %'),
      parseSeconds('10min'),
      parseSeconds('7'),
    ]).toEqual([2 ** 20, 0.05, 600, 7])
    expect(() => parseNumber('1,500')).toThrow(/ambiguous/)
  })

  it('does not take the pieces of a number for the entries of a list', () => {
    for (const text of ['[1,048,576]', '[90,5, 9,5]', '[1,5 h, 2 h]'])
      expect(() => readDocument(text)).toThrow(/ambiguous in a list/)
    expect(readDocument('[[1,2,4], [0,0.5,\n 7]]').data.flat()).toHaveLength(6)
  })
})

it('names a no-break space as the cause', () =>
  expect(() => readDocument('a: 1\nb:\u00a02\nc: 3')).toThrow(/line 2.*no-break space/))

describe('matrices', () => {
  const masks = "8'h5B\n8'h6D\n8'hB6\n8'hF8\n8'h87"

  it('asks what masks cover, where no note can tell of a guess', () => {
    expect(importMatrix(masks).report.notes.join()).toMatch(/cover 8 data bits/)
    for (const code of ['h.sv', 'matrix:file=h.sv'])
      expect(() => specFromFile(code, masks)).toThrow('matrix:file=h.sv,k=8')
    expect(specFromFile('matrix:file=h.sv,k=8', masks)).toBe(importMatrix(masks, { name: 'h' }).spec)
  })

  it('does not close up an empty column', () =>
    expect(() => importMatrix('1,1,,1,0\n1,0,,0,1')).toThrow(/line 1.*empty cell/))
})
