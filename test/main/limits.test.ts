import { readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { formatBytes, formatCount } from '@shared/base/numbers/format'
import { TABLE_LIMITS } from '@shared/base/tables/lines'
import { LIMITS } from '@shared/base/yaml/limits'
import { MAX_PATTERNS } from '@shared/codes/areas/fit-errors'
import { MAX_CHARACTERS } from '@shared/codes/importers/common/limits'
import { MAX_COLUMNS } from '@shared/codes/linear/columns-text'
import { MAX_ROWS } from '@shared/codes/linear/parity-check'
import { LARGEST_CLUSTER } from '@shared/codes/patterns/cluster-patterns'
import { parseScenario } from '@shared/scenario/parse'
import { MOST_RUNS, parseValues } from '@shared/studies/common/values'
import { MOST_CHECK_BITS } from '@main/design/kinds/error-sets'
import { MAX_SAVED_BYTES } from '@main/documents/long-text'
import { readResultFile, readStudyFile } from '@main/documents/read-saved'
import { MAX_SCENARIO_BYTES, readScenarioFile } from '@main/documents/read-scenario'
import { StudyStore } from '@main/documents/study-store'
import { parseNumber, parseWholeNumbers } from '@main/hosts/cli/terminal/arguments'
import { MOST_THREADS } from '@main/jobs/pool'
import { scrubRange } from '@main/studies/optimize/request'
import { folderWith } from '../support/folder-with'
import { reference, sourceOf } from '../support/simulate'

const plain = reference('leo-secded')

test('the page of limits gives the figures of the code', () => {
  const page = readFileSync(new URL('../../docs/files.md', import.meta.url), 'utf8')
  const n = formatCount
  const raised = (exponent) => [...String(exponent)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]).join('')
  const [two, ten] = [(value) => `2${raised(Math.log2(value))}`, (value) => `10${raised(Math.log10(value))}`]
  for (const phrase of [
    `${formatBytes(MAX_SCENARIO_BYTES)}, and ${n(LIMITS.characters)} characters`,
    `${LIMITS.nesting} levels of nesting, ${LIMITS.aliases} aliases, ${n(LIMITS.values)} values; ${n(LIMITS.tokens)} words`,
    `${formatBytes(TABLE_LIMITS.bytes)} when unpacked, ${n(TABLE_LIMITS.rows)} rows, ${n(TABLE_LIMITS.titleLines)} lines of title, ${n(TABLE_LIMITS.lineLength)} characters`,
    `| ${n(MAX_CHARACTERS)} characters`,
    `| ${formatBytes(MAX_SAVED_BYTES)};`,
    `${LIMITS.nameLength} characters in \`name\`, ${n(LIMITS.descriptionLength)} in \`description\`, ${n(LIMITS.codeSpecLength)} in`,
    `${two(LIMITS.words)} words, ${two(LIMITS.wordsPerRow)} words in a row, interleave ${n(LIMITS.interleave)}, ${n(LIMITS.devices)} DRAM`,
    `${LIMITS.shortestTime} to ${ten(parseFloat(LIMITS.longestTime))} years`,
    `${ten(LIMITS.repeats)} scrubs`,
    `${LIMITS.highestRate}, and ${LIMITS.highestDeviceRate} for a device`,
    `${LIMITS.phases} phases, ${LIMITS.cycleSteps} cycle steps, ${n(LIMITS.events)} events, ${n(LIMITS.eventsTimesCycleSteps)} events × cycle steps; factors from 0 to ${ten(LIMITS.factor)}`,
    `${n(LIMITS.clusters)} shapes, each within ${LIMITS.clusterSide} × ${LIMITS.clusterSide} cells, with weights up to ${ten(LIMITS.clusterWeight)}; a histogram of ${LIMITS.clusterSize} sizes`,
    `${ten(LIMITS.cost)} as a price`,
    `${MAX_ROWS} rows, ${n(MAX_COLUMNS)} columns, ${n(MAX_PATTERNS)} patterns`,
    `${n(MAX_COLUMNS - MOST_CHECK_BITS)} data bits, ${MOST_CHECK_BITS} check bits, ${n(MAX_PATTERNS)} patterns`,
    `clusters of ${LARGEST_CLUSTER} cells`,
    `${n(MOST_RUNS)} points in a sweep, ${n(MOST_RUNS)} shards`,
    `| ${MOST_THREADS} `,
  ])
    expect(page).toContain(phrase)
})

test('a file has room for the most events, even as indented JSON', () => {
  const events = Array.from({ length: LIMITS.events }, (_, index) => ({
    name: `Solar particle event ${index}`,
    start: `${index}.25 hours`,
    duration: '12.5 minutes',
    factor: 1500,
  }))
  const text = JSON.stringify({ ...plain, environment: { events } }, null, 2)
  expect(parseScenario({ text }).environment?.events).toHaveLength(LIMITS.events)
})

const scenario = parseScenario(sourceOf(plain))
const costing = (cost) => parseScenario(sourceOf({ ...plain, part: { ...plain.part, cost } }))

test.each([
  ['a number past the doubles', () => parseNumber('1e999'), 'too large'],
  ['many long ranges', () => parseWholeNumbers(Array(3000).fill('1..100000').join()), 'limit is 100,000'],
  ['many ranges in a sweep', () => parseValues(Array(5000).fill('1..2:1000').join()), 'limit is 1,000'],
  ['an absurd price', () => costing({ per: '1 bit', price: 1e300 }), 'at most 1e+15'],
  ['an absurd scrub period', () => scrubRange(scenario, { longest: 1e300 }), 'at most 1e6 years'],
])('%s is refused', (_, read, reason) => {
  expect(read).toThrow(reason)
})

test.each([
  ['{"format": "scrubjay-study",', 501, 'the limit is 500 MiB'],
  ['{"telemetry": [', 400, 'except for a saved study or result'],
])('a file that starts with %s and has %d MiB is refused', async (start, mebibytes, reason) => {
  const path = join(folderWith({ 'large.json': start }), 'large.json')
  truncateSync(path, mebibytes * 2 ** 20)
  await expect(readStudyFile(path)).rejects.toThrow(reason)
  await expect(readResultFile(path)).rejects.toThrow(reason)
})

describe('a newer version is the reason given', () => {
  const NEWER = 'version 2, from a newer Scrubjay'
  const fileWith = (text) => join(folderWith({ 'newer.yaml': text }), 'newer.yaml')

  test('for a scenario, whatever files it seems to name', async () => {
    const source = await readScenarioFile(fileWith('version: 2\nenvironment: { ions: { file: absent.let } }'))
    expect(() => parseScenario(source)).toThrow(NEWER)
  })

  test('for a study, likewise', async () => {
    const path = fileWith('format: scrubjay-study\nversion: 2\nscenario: absent.yaml')
    await expect(readStudyFile(path)).rejects.toThrow(NEWER)
  })

  test('for not saving over a study', async () => {
    const path = fileWith('{"format": "scrubjay-study", "version": 2, "study": {}}')
    const study = { kind: 'sensitivity', scenario: sourceOf(plain) } as const
    await expect(StudyStore.open(path, study)).rejects.toThrow(NEWER)
  })
})
