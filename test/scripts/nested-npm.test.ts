import { execFileSync } from 'node:child_process'
import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { NESTED_VARIABLE, ROOT } from '../../scripts/project.js'
import { folderWith } from '../support/folder-with'

/** Notes how it was called. Like npm 10, it can run `prepare` during an install that ignores scripts. */
const NPM = `
  const fs = require('fs')
  const args = process.argv.slice(2)
  const prefixes = Object.keys(process.env).filter((name) => /^npm_config_prefix$/i.test(name))
  fs.appendFileSync('calls', JSON.stringify({ args, prefixes, folder: fs.realpathSync('.') }) + '\\n')
  if (args[0] === 'install' && !process.env.IN_NPM)
    require('child_process').execFileSync(process.execPath, ['scripts/prepare.js'], { env: { ...process.env, IN_NPM: '1' } })`

it('installs and builds a fresh clone once, by its folder and with no prefix', () => {
  const scripts = ['scripts/project.js', 'scripts/prepare.js'].map((path) => [
    path,
    readFileSync(join(ROOT, path), 'utf8'),
  ])
  const clone = folderWith({
    ...Object.fromEntries(scripts),
    'package.json': '{ "type": "module" }',
    'npm/package.json': '{}',
    'npm/npm-cli.js': NPM,
  })
  // Windows ignores the case of a variable's name, and would keep only one of two spellings.
  const outer = Object.entries(process.env).filter(
    ([name]) => !/^npm_/i.test(name) && name !== NESTED_VARIABLE,
  )
  const env = {
    ...Object.fromEntries(outer),
    npm_execpath: join(clone, 'npm/npm-cli.js'),
    npm_config_prefix: clone,
  }
  execFileSync(process.execPath, [join(clone, 'scripts/prepare.js')], { env, stdio: 'pipe' })

  const calls = readFileSync(join(clone, 'calls'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(calls.map(({ args }) => args[0])).toEqual(['install', 'run'])
  for (const { args, prefixes, folder } of calls) {
    expect(args).toContain('--global=false')
    expect([...args.filter((word) => word.startsWith('--prefix')), ...prefixes]).toEqual([])
    expect(folder).toBe(realpathSync(clone))
  }
})
