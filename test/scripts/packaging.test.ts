import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { parse } from 'yaml'
import { dependencies, devDependencies, optionalDependencies } from '../../package.json'
import { ROOT } from '../../scripts/project.js'
import { folderWith } from '../support/folder-with'

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8')

it('has Electron as an optional dependency of the package, and as a firm one of a clone', () => {
  expect(optionalDependencies.electron).toBe(devDependencies.electron)
  // electron-builder refuses it here.
  expect(dependencies).not.toHaveProperty('electron')
  // On Node 20, npm would leave an optional Electron out of a clone.
  const { dev, optional } = JSON.parse(read('package-lock.json')).packages['node_modules/electron']
  expect({ dev, optional }).toEqual({ dev: true, optional: undefined })
})

it('builds the AppImage with the runtime that needs no FUSE 2, and no switch in its desktop entry', () => {
  const { toolsets, appImage } = parse(read('packaging/electron-builder.yml'))
  expect(toolsets.appimage).toMatch(/^1\./)
  expect(appImage.executableArgs).toEqual([])
})

it('checks out LF where git is set to CRLF, and leaves released files as they are', () => {
  const files = { 'bin/a.js': 'one\n', 'test/fixtures/released/a.csv': 'two\r\n' }
  const cwd = folderWith({ ...files, '.gitattributes': read('.gitattributes') })
  for (const command of ['init', 'add .', 'checkout-index --all --prefix=copy/'])
    execFileSync('git', ['-c', 'core.autocrlf=true', ...command.split(' ')], { cwd, stdio: 'pipe' })
  for (const [path, text] of Object.entries(files))
    expect(readFileSync(join(cwd, 'copy', path), 'utf8')).toBe(text)
})
