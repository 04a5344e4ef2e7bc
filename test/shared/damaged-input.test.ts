import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parse } from 'yaml'
import { version } from '../../package.json'
import { InputError } from '@shared/base/errors/input-error'
import { parseBits } from '@shared/base/text/bit-text'
import { decodeText } from '@shared/base/text/decode'
import { createCode } from '@shared/codes/catalogue/registry'
import { specFromFile } from '@shared/codes/importers/code-reference'
import { readMeasurements } from '@shared/radiation/measurements/read'
import { readSpectrum } from '@shared/radiation/read'
import { readResult } from '@shared/saved/read-result'
import { readStudy } from '@shared/saved/read-study'
import { filesOfStudy } from '@shared/saved/study-files'
import { namedFiles } from '@shared/scenario/attachments'
import { parseScenario } from '@shared/scenario/parse'
import { parseValues } from '@shared/studies/common/values'
import { damaged, mistyped } from '../support/damage'
import { madeUpResult, within10Percent } from '../support/made-up-result'
import { madeUpRun, madeUpStudy } from '../support/made-up-study'
import { SAMPLES } from '../support/sample-files'

/** Multiplies the number of cases, for a longer hunt. */
const EFFORT = Number(process.env.SCRUBJAY_FUZZ ?? 1)
/** The test runner cannot interrupt a loop, but a script's time limit can. */
const HANG_MS = 100_000 * EFFORT

const scenario = { text: SAMPLES.scenario[0] }
const run = madeUpRun('A', within10Percent(1e-4), {}, { scenario })
const SWEEP = { kind: 'sweep', vary: [{ key: 'scrub.period', values: ['1 h', '2 h'] }] }
const SAVED = [
  { format: 'scrubjay-result', version: 1, ...madeUpResult() },
  madeUpStudy({ kind: 'compare' }, [run, { ...run, label: 'B' }], { scrubjayVersion: version }),
  madeUpStudy(SWEEP, [run], { scrubjayVersion: version }),
].map((result) => JSON.stringify(result, null, 1))
const SPECS = ['hsiao:k=32', 'bch:k=32,t=2', 'matrix:columns=7.b.d.e.1.2.4.8,inverted=5,correct=flips1']

const readCode = (text) => createCode(specFromFile('h.txt', text))

it.each([
  ['scenarios', 80, SAMPLES.scenario, (text) => [namedFiles(text), parseScenario({ text })]],
  ['studies', 50, SAMPLES.study, (text) => [filesOfStudy(text), readStudy(text)]],
  ['results', 100, SAVED, readResult],
  ['code files', 60, SAMPLES.code, readCode],
  ['matrices', 300, SAMPLES.matrix, readCode],
  ['spectra', 200, SAMPLES.spectrum, readSpectrum],
  ['cross-sections', 150, SAMPLES.measurements, readMeasurements],
  ['names of codes', 150, SPECS, createCode],
  ['lists of values', 150, ['1 min..1 day:7', '2, 4, "a,b", [1, 2]'], parseValues],
  ['words', 50, ['0x2f', '0b0010_1111'], (text) => parseBits(text, 8, 'The data')],
])('damaged %s are read, or refused with an InputError', (kind, cases, texts, read) => {
  texts.forEach((text) => read(text))
  const isDocument = /scenarios|studies|results|code files/.test(kind)
  const inputs = isDocument
    ? fc.oneof(damaged(texts), mistyped(texts.map((text) => parse(text))))
    : damaged(texts)
  const property = fc.property(inputs, (bytes) => {
    try {
      read(decodeText(bytes))
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(bytes.toString(), { cause: error })
    }
  })
  const check = () => fc.assert(property, { seed: 9, numRuns: cases * EFFORT, endOnFailure: true })
  runInNewContext('check()', { check }, { timeout: HANG_MS })
  expect(Object.keys(Object.prototype)).toEqual([])
})

it.each([
  [{ kind: 'sweep', vary: [{ key: 7, values: ['1 h'] }] }, 'study.vary.0.key'],
  [{ kind: 'sweep', vary: [{ key: 'scrub.period', values: '1 h,2 h' }] }, 'study.vary.0.values'],
  [{ kind: 'optimize', scrubHours: { shortest: '1 h' } }, 'study.scrubHours.shortest'],
])('refuses a saved study that was edited into %j', (study, key) => {
  const saved = madeUpStudy(study, [], { scrubjayVersion: version })
  expect(() => readStudy(JSON.stringify(saved))).toThrow(`${key}: This saved study is damaged`)
})
