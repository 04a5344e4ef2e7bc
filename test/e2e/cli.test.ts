import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../support/folder-with'
import { BIN, scenarioFixture } from './support/paths'

const AT_ONCE = readFileSync(scenarioFixture('at-once'), 'utf8')
const withTarget = (target: number) => AT_ONCE.replace('100 h}', `100 h, target: ${target}}`)
const QUICK = 'run a.yaml --missions 500'
const ENDLESS = 'run a.yaml --missions 1e12'

/** Starts the built command, with no display, in a folder that holds the scenario as a.yaml. */
function start(command: string, scenario = AT_ONCE) {
  const folder = folderWith({ 'a.yaml': scenario })
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', SCRUBJAY_DEBUG: '' }
  const child = spawn(process.execPath, [BIN, ...command.split(' ')], { cwd: folder, env })
  onTestFinished(() => void child.kill('SIGKILL'))
  const seen = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text))
  const done = once(child, 'close').then(([status]) => ({ status, folder, ...seen }))
  const printed = (name: 'stdout' | 'stderr', text: string) =>
    expect.poll(() => seen[name], { timeout: 60_000 }).toContain(text)
  return { child, seen, done, printed }
}

const scrubjay = (command: string, scenario?: string) => start(command, scenario).done

describe('run', () => {
  test('prints a summary', async () => {
    const { status, stdout } = await scrubjay(QUICK)
    expect(status).toBe(0)
    expect(stdout).toMatch(/The chance of failure in 100 h is 0\.1\d*\./)
    expect(stdout).toMatch(/MTTF +[\d.]+ days +[\d.]+ days to [\d.]+ days/)
  })

  test.each([
    [0.5, 'met', 0, /^$/],
    [0.01, 'missed', 1, /is missed/],
    [0.1561, 'undecided', 1, /is undecided/],
  ])('a target of %d is %s', async (target, verdict, expectedStatus, message) => {
    const { status, stdout, stderr } = await scrubjay(`${QUICK} --json`, withTarget(target))
    expect(JSON.parse(stdout).target.verdict).toBe(verdict)
    expect(status).toBe(expectedStatus)
    expect(stderr.replace(/^Playing.*\n/gm, '')).toMatch(message)
  })

  test('a missed SDC target fails the run, and is named', async () => {
    // The perfect code miscorrects every pair: 1000 words × C(7,2) × (1e-4)² = 2.1e-4.
    const scenario = `version: 1
mission: { duration: 100 h, target: 0.01, sdcTarget: 1e-5 }
memory: { words: 1000 }
code: hamming:k=4
scrub: none
part: { upsetRate: 1e-6 /bit/h }`
    const { status, stderr } = await scrubjay('run a.yaml', scenario)
    expect(stderr).toContain('The SDC target is missed.')
    expect(status).toBe(1)
  })

  test('control characters in a name do not reach the terminal', async () => {
    const scenario = AT_ONCE.replace(/name: .*/, 'name: "Жé\\e[2J\\x9b"')
    expect((await scrubjay(QUICK, scenario)).stdout).toMatch(/^Жé\ufffd\[2J\ufffd\n/)
    const { stdout } = await scrubjay(`${QUICK} --json`, scenario)
    expect(stdout).not.toContain('\x9b')
    expect(JSON.parse(stdout).name).toBe('Жé\x1b[2J\x9b')
  })

  test('a closed pipe is quiet', async () => {
    const { child, done } = start(QUICK)
    child.stdout.destroy()
    const { status, stderr } = await done
    expect(status).toBe(0)
    expect(stderr).not.toMatch(/EPIPE|scrubjay:/)
  })

  test.skipIf(process.platform === 'win32')('shows progress, and Ctrl-C cancels it', async () => {
    const { child, done, printed } = start(`${ENDLESS} --threads 1 --json`)
    await printed('stderr', 'Playing missions')
    child.kill('SIGINT')
    const { status, stdout } = await done
    expect(status).toBe(130)
    expect(JSON.parse(stdout).error.kind).toBe('cancelled')
  })
})

describe('bad input', () => {
  test.each([
    ['run missing.yaml', 'no such file'],
    ['run', "argument 'file'"],
    ['run a.yaml --sed 2', 'Did you mean --seed?'],
    ['run a.yaml --seed two', 'Expected a number'],
    ['run a.yaml --precision 5', 'between 0 and 1'],
    ['run a.yaml --report a.yaml', 'ends in .pdf, .html, .csv or .json'],
    [`${ENDLESS} --report missing/out.html`, 'folder does not exist'],
    ['serve --port 70000', 'from 0 to 65535'],
    ['rnu a.yaml --seed 2', "Did you mean 'run'?"],
    ['a.yaml --seed 2', "Unexpected '--seed'"],
  ])('%s', async (command, message) => {
    const { status, stdout, stderr } = await scrubjay(`${command} --json`)
    expect(status).toBe(2)
    expect(JSON.parse(stdout).error).toMatchObject({
      kind: 'input',
      message: expect.stringContaining(message),
    })
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)])
  })

  test('a wrong scenario is named by line and key', async () => {
    const { status, stdout, stderr } = await scrubjay(QUICK, AT_ONCE.replace('10 h', 'often'))
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr).toContain('a.yaml, line 6: scrub.period')
  })
})

test('help lists the commands', async () => {
  const { status, stdout } = await scrubjay('--help')
  expect(status).toBe(0)
  expect(stdout).toMatch(/run \[options\] <file>[^]*serve/)
})

describe.runIf(process.platform === 'linux')('with no display', () => {
  test.each([
    ['serve --json', /^$/],
    ['a.yaml', /^The window cannot open because there is no display.*\n/],
  ])('%s serves the app until Ctrl-C', async (command, notice) => {
    const { child, seen, done, printed } = start(command)
    await printed('stdout', 'http://127.0.0.1:')
    const page = await fetch(seen.stdout.match(/http:[^\s"]+/)![0])
    expect(await page.text()).toContain('<title>Scrubjay')
    child.kill('SIGINT')
    const { status, stdout, stderr } = await done
    expect(status).toBe(0)
    expect(stderr).toMatch(notice)
    expect(stdout.includes('The chance of failure')).toBe(command === 'a.yaml')
  })
})
