import fs, { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { GENERATED_MARK } from '@shared/codes/circuits/naming'
import { partialResult } from '@shared/studies/partial-result'
import type { Study } from '@shared/studies/study'
import { saveScenarioFile } from '@main/documents/save-scenario'
import { StudyStore } from '@main/documents/study-store'
import { writeExport } from '@main/documents/write-export'
import { Preferences } from '@main/files/preferences'
import { writeFile } from '@main/files/write'
import { onInterrupt } from '@main/hosts/cli/terminal/interrupt'
import { scenarioFixture } from '../../e2e/support/paths'
import { folderWith } from '../../support/folder-with'

const scenario = { text: readFileSync(scenarioFixture('leo-secded'), 'utf8') }
const study: Study = { kind: 'sweep', scenario, vary: [{ key: 'scrub.period', values: ['1 h'] }] }
const NAME = 'kept.json'

/** Each saves NAME in a folder, with a text that tells one save from another. */
const WRITERS: Record<string, (folder: string, text: string) => Promise<unknown>> = {
  'a report or a code file': (folder, text) => writeFile(join(folder, NAME), text),
  'a scenario': (folder, text) => saveScenarioFile(join(folder, NAME), { text: `name: ${text}` }),
  'exported source': (folder, text) =>
    writeExport(folder, [{ name: NAME, text: `${GENERATED_MARK} ${text}` } as never]),
  'a state file or a cached cost': (folder, text) => new Preferences(folder).write('kept', text),
  'a study': async (folder, text) =>
    (await StudyStore.open(join(folder, NAME), study)).save({ ...partialResult(study, []), notes: [text] }),
}

afterEach(() => vi.restoreAllMocks())

describe.each([
  ['open', 'EROFS', 'The disk is read-only.'],
  ['fsync', 'ENOSPC', 'The disk is full.'],
  ['rename', 'EPERM', 'Permission is denied.'],
] as const)('when %s fails with %s', (syscall, code, reason) => {
  test.each(Object.keys(WRITERS))('%s stays as it was, with nothing beside it', async (writer) => {
    const folder = folderWith({})
    await WRITERS[writer](folder, 'old')
    const before = readFileSync(join(folder, NAME), 'utf8')
    const real = fs[syscall] as (...args: unknown[]) => void
    vi.spyOn(fs, syscall).mockImplementation((...args) =>
      args[1] === 'r' ? real(...args) : args.at(-1)(Object.assign(new Error(), { code, syscall })),
    )

    await expect(WRITERS[writer](folder, 'new')).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(`Cannot be written. ${reason}`),
    })
    expect(readFileSync(join(folder, NAME), 'utf8')).toBe(before)
    expect(readdirSync(folder)).toEqual([NAME])
  })
})

test('an empty name is refused before any work', async () => {
  await expect(StudyStore.open('', study)).rejects.toThrow('name of the file to write is empty')
})

test('Ctrl-C is still listened for while a save hears it, and no longer afterwards', async () => {
  const others = process.listeners('SIGINT')
  const listener = vi.fn()
  onInterrupt(listener)
  process.listeners('SIGINT').at(-1)!('SIGINT')
  expect(listener).toHaveBeenCalledOnce()
  expect(process.listenerCount('SIGINT')).toBe(others.length + 1)
  await Promise.resolve()
  expect(process.listeners('SIGINT')).toEqual(others)
})
