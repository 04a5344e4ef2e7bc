import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readScenarioFile } from '@main/documents/read-scenario'
import { explainFileError } from '@main/files/file-error'
import { checkWritable, writeFile } from '@main/files/write'
import { folderWith } from '../../support/folder-with'

const refusal = (text: string) => ({ name: 'InputError', message: expect.stringContaining(text) })

test('a scenario carries its name but not its path', async () => {
  const folder = folderWith({ 'a.yaml': 'name: é' })
  expect(await readScenarioFile(join(folder, 'a.yaml'))).toEqual({ text: 'name: é', fileName: 'a.yaml' })
})

test.each([
  ['missing.yaml', 'no such file'],
  ['.', 'a folder'],
  ['big.yaml/a.yaml', 'Cannot be read'],
  ['big.yaml', 'the limit is 1 MiB'],
])('reading %s is refused plainly', async (name, reason) => {
  const folder = folderWith({ 'big.yaml': '#'.repeat(2 ** 20 + 1) })
  await expect(readScenarioFile(join(folder, name))).rejects.toMatchObject(refusal(reason))
})

test('a refusal by the system is bad input, and any other error stays a defect', () => {
  const denied = Object.assign(new Error(), { code: 'EACCES', syscall: 'open' })
  expect(explainFileError(denied, 'a.yaml', 'read')).toMatchObject(refusal('Permission is denied'))
  const defect = new TypeError()
  expect(explainFileError(defect, 'a.yaml', 'read')).toBe(defect)
})

test.each([
  ['missing/a.html', 'folder does not exist'],
  ['.', 'a folder'],
  ['input.html', 'replace the input'],
])('writing %s is refused beforehand', async (name, reason) => {
  const folder = folderWith({ 'input.html': '' })
  await expect(checkWritable(join(folder, name), [join(folder, 'input.html')])).rejects.toMatchObject(
    refusal(reason),
  )
})

test('a write replaces the file and leaves nothing beside it', async () => {
  const folder = folderWith({ 'a.html': 'old' })
  await writeFile(join(folder, 'a.html'), 'new')
  expect(readFileSync(join(folder, 'a.html'), 'utf8')).toBe('new')
  expect(readdirSync(folder)).toEqual(['a.html'])
})
