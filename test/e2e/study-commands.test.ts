import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../support/folder-with'
import { BIN, scenarioFixture } from './support/paths'

const SCENARIO = readFileSync(scenarioFixture('at-once'), 'utf8')
const SWEEP = 'sweep a.yaml --threads 1 --precision 0.3 --vary scrub.period=5h..20h:3'

/** A folder that holds the scenario as a.yaml, and the built command to run in it. */
function workplace() {
  const cwd = folderWith({ 'a.yaml': SCENARIO })
  const start = (command: string) => {
    const child = spawn(process.execPath, [BIN, ...command.split(' '), '--json'], { cwd })
    onTestFinished(() => void child.kill('SIGKILL'))
    const seen = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'] as const)
      child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text))
    return { child, done: once(child, 'close').then(([status]) => ({ status, ...seen })) }
  }
  const read = (name: string) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : '{}')
  return { start, read, scrubjay: (command: string) => start(command).done }
}

const figures = (json: string) =>
  JSON.parse(json, (key, value) => (key === 'elapsedSeconds' ? undefined : value))

test('merged shards give what one machine gives, and a save replaces no other study', async () => {
  const { scrubjay, read } = workplace()
  const [whole] = await Promise.all(
    ['', ' --shard 1/2 --save 1.json', ' --shard 2/2 --save 2.json'].map((flags) => scrubjay(SWEEP + flags)),
  )
  const merged = await scrubjay('merge 2.json 1.json --save all.json')
  expect(merged.status).toBe(0)
  expect(figures(merged.stdout)).toEqual(figures(whole.stdout))
  expect(figures(merged.stdout).runs).toHaveLength(3)

  const before = ['a.yaml', '1.json', 'all.json'].map(read)
  for (const [command, message] of [
    ['merge 1.json', 'Missing: shard 2/2'],
    [`${SWEEP} --seed 2 --save all.json`, 'other scenarios, values or options'],
    [`${SWEEP} --shard 2/2 --save 1.json`, 'shard 1/2, not shard 2/2'],
    [`${SWEEP} --save a.yaml`, 'other than a saved study'],
  ])
    expect(await scrubjay(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  expect(['a.yaml', '1.json', 'all.json'].map(read)).toEqual(before)
})

test('a sweep keeps its points through a kill and Ctrl-C, and resumes', async ({ skip }) => {
  skip(process.platform === 'win32', 'on Windows, a signal from another process ends its target at once')
  const { start, scrubjay, read } = workplace()
  // At the second rate no mission fails, so that point lasts until its time limit.
  const command =
    'sweep a.yaml --threads 1 --engine direct --precision 0.3 --time-limit 2 --vary part.upsetRate=2e-4/bit/day,1e-12/bit/day,3e-4/bit/day,2e-12/bit/day --save s.json'
  const saved = () => JSON.parse(read('s.json'))
  const stopAfter = async (runs: number, signal: NodeJS.Signals, words: string) => {
    const { child, done } = start(words)
    await expect.poll(() => saved().runs?.length, { timeout: 60_000, interval: 20 }).toBe(runs)
    child.kill(signal)
    return done
  }

  await stopAfter(1, 'SIGKILL', command)
  const [first] = saved().runs
  expect(await stopAfter(3, 'SIGINT', command)).toMatchObject({
    status: 130,
    stderr: expect.stringContaining('keeps 3 finished runs'),
  })
  expect(await scrubjay('study s.json --threads 1')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Resuming with 3'),
  })
  expect(saved()).toMatchObject({ complete: true, runs: [first, { index: 1 }, { index: 2 }, { index: 3 }] })
})

test('the bundled comparison has the four layouts, and is done though one misses its target', async () => {
  const { status, stdout } = await workplace().scrubjay('study cots-vs-rad-hard --precision 0.3 --threads 1')
  expect(status).toBe(0)
  // 2²⁰ words of 32 + 7 bits, at 15 for 16 Mbit of COTS and 2000 for 4 Mbit of rad-hard.
  const [cots, hard] = [15 / 16, 2000 / 4]
  const { runs } = JSON.parse(stdout)
  expect(runs.map(({ cost }) => cost.price)).toEqual([
    39 * cots,
    39 * hard,
    32 * hard + 7 * cots,
    32 * cots + 7 * hard,
  ])
  expect(runs.map(({ target }) => target.verdict)).toEqual(['missed', 'met', 'met', 'missed'])
})
