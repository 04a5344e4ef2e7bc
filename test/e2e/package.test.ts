import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import expected from '../fixtures/scenarios/expected.json'
import { installPackage } from './support/installed'
import { ROOT, scenarioFixture } from './support/paths'

let installed: ReturnType<typeof installPackage>
beforeAll(() => void (installed = installPackage()))
afterAll(() => installed.remove())

const [major, minor] = process.versions.node.split('.').map(Number)
/** A real install brings it, on a Node that its `engines` allow. */
const hasElectron =
  Boolean(process.env.SCRUBJAY_INSTALLED_IN) && (major > 22 || (major === 22 && minor >= 12))

const inProject = (path: string) => join(installed.project, path)
const shipped = (path: string) => readFileSync(inProject(`node_modules/scrubjay/${path}`), 'utf8')
const settings = () => ({
  cwd: installed.project,
  encoding: 'utf8' as const,
  // Far less than the minute for which an idle worker thread lives on, so one that holds the process shows.
  timeout: 55_000,
  env: {
    ...process.env,
    NODE_PATH: undefined,
    SCRUBJAY_CONFIG_DIR: inProject('config'),
    // Nothing connects to it: it only makes the launcher go on to look for Electron.
    DISPLAY: 'none',
    // Where Electron has come along, this keeps it from downloading its binary and opening a window.
    ELECTRON_OVERRIDE_DIST_PATH: inProject('no-binary'),
  },
})
const node = (...args: string[]) => execFileSync(process.execPath, args, settings())
const scrubjay = (...args: string[]) => JSON.parse(node(installed.command, ...args, '--json'))
const closeTo = (value: number) => expect.toSatisfy((found) => Math.abs(found / value - 1) < 0.1)

describe('the command', () => {
  it('runs a .scrubjay file, and writes a PDF', () => {
    const text = readFileSync(scenarioFixture('leo-secded'), 'utf8').replace(/^name:.*\n/m, '')
    writeFileSync(inProject('orbit.scrubjay'), text)
    const result = scrubjay('run', 'orbit.scrubjay', '--threads', '1', '--report', 'orbit.pdf')
    expect(result).toMatchObject({
      name: 'orbit',
      failure: { value: closeTo(expected['leo-secded'].failure) },
    })
    expect(readFileSync(inProject('orbit.pdf'), 'latin1')).toMatch(/^%PDF-/)
  })

  it('has the examples, the presets and the studies', () => {
    expect(scrubjay('examples', 'cubesat').scenario.text).toMatch(/^version: 1$/m)
    expect(scrubjay('presets', 'cots-sram-in-leo').kind).toBe('part')
    expect(scrubjay('study').studies.map(({ id }) => id)).toContain('cots-vs-rad-hard')
  })

  it('synthesizes: the parity of four bits takes three gates', () => {
    expect(JSON.stringify(scrubjay('cost', 'parity:k=4'))).toContain('"encoder":{"gates":3,')
  })

  it.each([
    [['serve', '--port', '0'], {}],
    [
      [scenarioFixture('leo-secded')],
      { opened: false, reason: hasElectron ? 'Electron could not start' : 'Electron is not installed' },
    ],
  ])('serves the app when given %j', async (args, announced) => {
    const server = spawn(process.execPath, [installed.command, ...args, '--json'], settings())
    const closed = once(server, 'close')
    onTestFinished(async () => void (server.kill(), await closed))
    let output = ''
    for await (const data of server.stdout) if (/^}/m.test((output += data))) break
    expect(JSON.parse(output)).toMatchObject(announced)

    const { url } = JSON.parse(output)
    const [, script] = /<script [^>]*src="(.+?)"/.exec(await (await fetch(url)).text())
    expect(await (await fetch(new URL(script, url))).text()).toContain('MTTF')
  })
})

it.each([
  ['cli.js', /^(engines|runs)-/],
  ['worker.js', /^runs-/],
])('starts %s without the large parts that it may never need', (entry, large) => {
  const loaded = new Set([entry])
  for (const file of loaded)
    for (const [, chunk] of shipped(`out/main/${file}`).matchAll(/^import .*"\.\/(.+)";$/gm))
      loaded.add(chunk)
  expect([...loaded]).toContainEqual(expect.stringMatching(/^base-/))
  expect([...loaded]).not.toContainEqual(expect.stringMatching(large))
})

it('ships the schema, and the licences of what is bundled', () => {
  const path = node('-p', "require.resolve('scrubjay/scenario.schema.json')").trim()
  expect(JSON.parse(readFileSync(path, 'utf8')).title).toBe('Scrubjay scenario')
  expect(shipped('out/main/THIRD-PARTY-LICENSES.md')).toMatch(/^## zod .*\n+MIT License/m)
  expect(shipped('out/renderer/THIRD-PARTY-LICENSES.md')).toMatch(/^## chart\.js /m)
  expect(shipped('out/main/LICENSE-DejaVu.txt')).toContain('Bitstream')
  expect(shipped('out/main/LICENSE-Inter.txt')).toContain('SIL Open Font License')
  for (const name of ['reka-ui', '@lucide/vue', 'marked', 'katex'])
    expect(shipped('out/renderer/THIRD-PARTY-LICENSES.md')).toContain(`## ${name} `)
})

describe('the library', () => {
  it("compiles the manual's example under strict TypeScript, runs it, and lets it exit", () => {
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'))
    // Fails to compile if the types have decayed to `any`, or if one is no longer exported.
    const typeChecks = `
      import type { Code, CoverageOptions, CoverageResult, CoverageRow, Decoded, DecodeOptions, Estimate, JobOptions,
        Probability, Problem, Progress, RunOptions, RunResult, Scenario, ScenarioSource, Study, StudyResult,
        StudyRun } from 'scrubjay'
      // @ts-expect-error
      export const wrong: RunResult['failure']['value'] = ''`
    writeFileSync(inProject('example.mts'), example + typeChecks)
    const flags = '--strict --module nodenext --target es2022 --lib es2022 --skipDefaultLibCheck --types node'
    const typeRoots = join(ROOT, 'node_modules/@types')
    node(
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      ...flags.split(' '),
      '--typeRoots',
      typeRoots,
      'example.mts',
    )

    const [decoded, doubles, failure, sweep] = node('example.mjs').trim().split('\n')
    expect(decoded).toBe('corrected deadbeef [ 7 ]')
    // 39 × 38 / 2.
    expect(doubles).toBe('741 of 741 double errors are detected')
    const tenMinutes = expected['leo-secded'].failure
    expect(Number(failure.split(' ').at(-1))).toEqual(closeTo(tenMinutes))
    // Two upsets must meet within a period, so the chance of failure grows in proportion to it.
    expect(sweep.split(' ').map(Number)).toEqual([closeTo(tenMinutes / 10), closeTo(tenMinutes * 6)])
    expect(readFileSync(inProject('sweep.pdf'), 'latin1')).toMatch(/^%PDF-/)
  })

  it('cancels one of two runs from its progress, and exits', () => {
    const script = `
      import { readScenario, run } from 'scrubjay'
      const scenario = await readScenario(${JSON.stringify(scenarioFixture('leo-secded'))})
      const stop = new AbortController()
      const onProgress = () => stop.abort('enough')
      const [endless, short] = await Promise.allSettled([
        run(scenario, { missions: 1e12, threads: 1, signal: stop.signal, onProgress }),
        run(scenario, { threads: 1 }),
      ])
      console.log(endless.reason, short.value?.format ?? short.reason)`
    expect(node('--input-type=module', '--eval', script)).toBe('enough scrubjay-result\n')
  })
})
