import { expect, it } from 'vitest'
import { relativeHalfWidth } from '@shared/base/math/intervals'
import { optionsToRepeat, withSavedOptions } from '@shared/results/repeat'
import type { RunOptions } from '@shared/results/run'
import { onThisThread } from '@main/jobs/job'
import { runRecipe } from '@main/reports/sections/reproduce'
import { runScenario } from '@main/simulation/run'

const SHORT = /SDC did not reach the precision/

function run(options: RunOptions, target = '') {
  const text = `version: 1
mission: { duration: 1 year${target} }
memory: { words: 65536 }
code: hsiao:k=32
scrub: { period: 1 day }
part: { upsetRate: 1e-6 /bit/day }`
  const job = { runner: onThisThread, signal: new AbortController().signal, report() {} }
  return runScenario({ text }, options, job)
}

it('resolves SDC on request, and keeps the request for a repeat', async () => {
  const result = await run({ resolveSdc: true, precision: 0.02 })
  expect(relativeHalfWidth(result.sdc)).toBeLessThanOrEqual(0.02)
  expect(result.notes.join()).not.toMatch(SHORT)
  expect((await run(optionsToRepeat(result))).sdc).toEqual(result.sdc)
  expect(withSavedOptions(result, { precision: 0.1 }).resolveSdc).toBe(true)
  expect(runRecipe(result).command).toMatch(/ --resolve-sdc$/)
})

it('says so where SDC was wanted and not reached, and only there', async () => {
  const few = { missions: 100, skip: ['mttf' as const] }
  const runs = [await run({ ...few, resolveSdc: true }), await run(few, ', sdcTarget: 1e-6'), await run(few)]
  expect(runs.map(({ notes }) => SHORT.test(notes.join()))).toEqual([true, true, false])
  expect(runs.map(({ resolveSdc }) => resolveSdc)).toEqual([true, undefined, undefined])
})

it('refuses a request that is neither true nor false', async () => {
  await expect(run({ resolveSdc: 'no' as never })).rejects.toThrow('resolveSdc must be true or false')
})
