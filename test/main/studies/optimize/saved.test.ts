import { expect, test } from 'vitest'
import { readStudy } from '@shared/saved/read-study'
import { studyTable } from '@main/reports/csv/runs'
import { MISSION, search } from './support'

const ONE_DESIGN = { target: 0.01, codes: ['hsiao:k=32'], scrubHours: { shortest: 1, longest: 1 } }

test('a saved search keeps its runs under a new name, and loses them when its question is edited', async () => {
  const saved = await search(MISSION, ONE_DESIGN)
  const edited = (changes) =>
    readStudy(JSON.stringify({ ...saved, study: { ...saved.study, ...changes } })).result
  expect(edited({ name: 'Renamed' })).toMatchObject({ complete: true, runs: [{ index: 0 }] })
  const scenario = { text: saved.study.scenario.text.replace('2e-6', '2e-4') }
  for (const changes of [{ target: 1e-9 }, { codes: ['hsiao:k=32', 'hsiao:k=64'] }, { scenario }])
    expect(edited(changes)).toMatchObject({ complete: false, runs: [] })
})

test('the CSV does not call a design met that misses the SDC target', async () => {
  const [headings, row] = studyTable(await search(MISSION, { ...ONE_DESIGN, sdcTarget: 1e-20 }))
  expect(row[headings.indexOf('Failure, 95 % high')]).toBeLessThan(0.01)
  expect(row[headings.indexOf('Verdict')]).toBe('missed')
})
