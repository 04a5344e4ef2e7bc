import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { hasDocument, readScenario, readStudyAmong } from '@renderer/state/read-files'

const scenario = readFileSync('test/fixtures/scenarios/leo-secded.yaml', 'utf8')

it('finds a .scrubjay scenario among dropped files', async () => {
  const files = [new File(['1 2'], 'notes.txt'), new File([scenario], 'mine.scrubjay')]
  expect((await readScenario(files)).fileName).toBe('mine.scrubjay')
})

it('finds a .scrubjay study among dropped files', async () => {
  const study = `format: scrubjay-study\nversion: 1\nkind: sensitivity\nscenario:\n${scenario.replace(/^/gm, '  ')}`
  expect((await readStudyAmong([new File([study], 'MINE.SCRUBJAY')])).study.kind).toBe('sensitivity')
})

it.each([
  ['mine.yaml', scenario, true],
  ['mine.study.yaml', 'format: scrubjay-study\nversion: 1\nkind: sweep\n', true],
  ['mine.json', '{"format": "scrubjay-result", "version": 1}', true],
  ['mine.code.yaml', 'format: scrubjay-code\nversion: 1\n', false],
  ['chip.txt', '1 1 0\n1 0 1\n', false],
])('tells whether %s is a document, or may be a matrix', async (name, text, expected) => {
  expect(await hasDocument([new File([text], name)])).toBe(expected)
})
