import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readStudy } from '@shared/saved/read-study'
import { mergeShards } from '@shared/studies/merge'
import { partialResult } from '@shared/studies/partial-result'
import type { Study } from '@shared/studies/study'
import { StudyStore } from '@main/documents/study-store'
import { runScenario } from '@main/simulation/run'
import { runStudy } from '@main/studies/run-study'
import { folderWith } from '../../support/folder-with'
import { expectAgreement, expected, inlineJob, reference, sourceOf } from '../../support/simulate'

const scenario = sourceOf(reference('leo-secded'))
const options = { seed: 5, precision: 0.2 }
const sweep: Study = {
  kind: 'sweep',
  scenario,
  options,
  vary: [{ key: 'scrub.period', values: ['1 min', '10 min', '1 h'] }],
}
const run = (study, more = {}, job = inlineJob()) => runStudy(study, { threads: 1, ...more }, job)
const whole = run(sweep)

test("a point's figures are those of a run of its scenario", async () => {
  const point = (await whole).runs[1]
  const alone = await runScenario(point.scenario, { ...options, threads: 1 }, inlineJob())
  expect(point).toMatchObject({ ...alone, elapsedSeconds: point.elapsedSeconds })
  expectAgreement(point.failure, expected['leo-secded'].failure)
})

test('SEC-DED fails with the square of the rate, and in proportion to period, duration and size', async () => {
  const result = await run({ kind: 'sensitivity', scenario })
  const powers = { 'part.upsetRate': 2, 'scrub.period': 1, 'mission.duration': 1, 'memory.words': 1 }
  expect(result['inputs'].map(({ key }) => key)).toEqual(Object.keys(powers))
  const hazard = -Math.log1p(-expected['leo-secded'].failure)
  for (const { key, lower, higher } of result['inputs']) {
    for (const [index, factor] of [
      [lower, 0.5],
      [higher, 2],
    ])
      expect(result.runs[index].failure.value / -Math.expm1(-hazard * factor ** powers[key])).toBeCloseTo(
        1,
        1,
      )
  }
})

test('makes only the runs that are missing, or that belong to another study', async () => {
  const { runs } = await whole
  const made: number[] = []
  const job = inlineJob({ report: ({ finished }) => finished && made.push(finished.index) })
  const resumed = await run(sweep, { finished: [runs[0], { ...runs[1], seed: 6 }] }, job)
  expect(made).toEqual([1, 2])
  expect(resumed.runs.map(({ failure }) => failure)).toEqual(runs.map(({ failure }) => failure))
})

test('a saved study that was edited keeps only the runs that still answer it', async () => {
  const saved = {
    ...(await whole),
    study: { ...sweep, vary: [{ key: 'scrub.period', values: ['1 min', '2 min', '1 h'] }] },
  }
  expect(readStudy(JSON.stringify(saved)).result).toMatchObject({
    complete: false,
    runs: [{ index: 0 }, { index: 2 }],
  })
})

test('a merge names every shard that is foreign, repeated, unfinished or missing', async () => {
  const { runs } = await whole
  const shard = (file, index, changes = {}) => ({
    file,
    result: { ...partialResult(sweep, runs.slice(index - 1, index)), shard: { index, count: 5 }, ...changes },
  })
  const files = [
    shard('foreign', 4, { study: { ...sweep, options: { seed: 6 } } }),
    shard('a', 1),
    shard('again', 1),
    shard('unfinished', 2, { runs: [] }),
    shard('old', 3, { scrubjayVersion: '0.0.0' }),
  ]
  expect(() => mergeShards(files)).toThrow(
    /^foreign: .* another study .*\nagain: .* so is a\.\nunfinished: .* 1 run still .*\nold: .* 0\.0\.0.*\nMissing: shard 4\/5, shard 5\/5\.$/,
  )
})

test("a store replaces neither another version's runs nor what another process wrote", async () => {
  const folder = folderWith({ 'old.json': JSON.stringify({ ...(await whole), scrubjayVersion: '0.0.0' }) })
  await expect(StudyStore.open(join(folder, 'old.json'), sweep)).rejects.toThrow('runs of Scrubjay 0.0.0')
  const store = await StudyStore.open(join(folder, 'new.json'), sweep)
  writeFileSync(store.path, 'of another')
  await expect(store.save(await whole)).rejects.toThrow('Another process')
})
