import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, expect, it, vi } from 'vitest'
import { Pool } from '@main/jobs/pool'
import { runScenario } from '@main/simulation/run'
import { inlineJob } from '../support/simulate'
import { BIN, ROOT, scenarioFixture } from './support/paths'

const untimed = (result) => ({ ...result, elapsedSeconds: 0 })

it('gives the same figures on one thread and on two, by the direct engine', async () => {
  async function figures(threads) {
    const flags = `--engine direct --seed 3 --precision 0.1 --threads ${threads} --json`.split(' ')
    const { stdout } = await promisify(execFile)(process.execPath, [
      BIN,
      'run',
      scenarioFixture('at-once'),
      ...flags,
    ])
    return untimed(JSON.parse(stdout))
  }
  const one = await figures(1)
  expect(one.engine).toBe('direct')
  expect(one.failure.value).toBeGreaterThan(0)
  expect(await figures(2)).toEqual(one)
})

// The program would do runs as short as these without threads.
const pool = new Pool(join(ROOT, 'out/main/worker.js'), 2)
afterAll(() => pool.close())

it.each([
  ['stuck cells', scenarioFixture('stuck-cells')],
  ['a DRAM module', scenarioFixture('dram-chipkill')],
  ['an orbit', join(ROOT, 'resources/examples/polar-orbit.yaml')],
])('gives %s the same figures here and on two threads, by the rare engine', async (_, file) => {
  const source = { text: readFileSync(file, 'utf8') }
  const options = { engine: 'rare', seed: 3, precision: 0.1, timeLimitSeconds: Infinity }
  const here = await runScenario(source, { ...options, threads: 1 }, inlineJob())
  expect(here.engine).toBe('rare')
  expect(here.failure.value).toBeGreaterThan(0)
  const runner = vi.fn(pool.run)
  expect(untimed(await runScenario(source, { ...options, threads: 2 }, inlineJob({ runner })))).toEqual(
    untimed(here),
  )
  expect(runner).toHaveBeenCalled()
})
