import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { range } from '@shared/base/math/combinations'
import type { RunResult } from '@shared/results/schema'
import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { playMissions } from '@main/simulation/direct/batches'
import { buildModel, type Model } from '@main/simulation/model/model'

export interface Measured<Output> {
  output: Output
  /** Of the whole process, start-up included. */
  seconds: number
  peakMegabytes: number
}

const PRINT_PEAK = `import { isMainThread } from 'node:worker_threads'
if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`

/** Runs the built command line with `--json`. */
export function measureCommand<Output>(...args: string[]): Measured<Output> {
  const preload = `data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`
  const started = performance.now()
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--import', preload, 'bin/scrubjay.js', ...args, '--json'],
    {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  )
  const seconds = (performance.now() - started) / 1000
  if (status !== 0 && status !== 1) throw new Error(stderr)
  return {
    output: JSON.parse(stdout),
    seconds,
    peakMegabytes: (Number(/peak (\d+)/.exec(stderr)![1]) * 1024) / 1e6,
  }
}

export function measureRun(scenario: object, ...flags: string[]): Measured<RunResult> {
  const folder = mkdtempSync(join(tmpdir(), 'scrubjay-bench-'))
  try {
    const file = join(folder, 'scenario.json')
    writeFileSync(file, JSON.stringify(scenario))
    return measureCommand('run', file, ...flags)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The median wall time of Node with these arguments. */
export function secondsOf(repeats: number, ...args: string[]): number {
  return median(
    range(repeats).map(() => {
      const started = performance.now()
      const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] })
      if (status !== 0 && status !== 1) throw new Error(String(stderr))
      return (performance.now() - started) / 1000
    }),
  )
}

export const SCENARIOS = 'test/fixtures/scenarios'

export function modelOf(source: ScenarioSource): Model {
  return buildModel(parseScenario(source))
}

export function reference(name: string): ScenarioSource {
  return { text: readFileSync(join(SCENARIOS, `${name}.yaml`), 'utf8') }
}

/** Of the direct engine on this thread: the median of some batches, so that the first can warm the compiler. */
export function secondsPerMission(model: Model, count: number, batches: number): number {
  const seconds = range(batches).map((batch) => {
    const started = performance.now()
    playMissions(model, { seed: 1, first: batch * count, count })
    return (performance.now() - started) / 1000
  })
  return median(seconds) / count
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

export function print(work: string, figure: number, unit: string, beside = ''): void {
  const rounded = figure.toLocaleString('en', { maximumSignificantDigits: 3 })
  console.log(`  ${work.padEnd(64)} ${rounded.padStart(12)} ${unit}${beside && `  (${beside})`}`)
}
