import { spawnSync } from 'node:child_process'
import { appendFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { ROOT } from './support/paths'
import { missingFrom, RELEASED, surfaceOf } from './support/surface'

const ofEachRelease = (file: string) =>
  readdirSync(RELEASED).map((release) => join(RELEASED, release, 'surface', file))

it('keeps every command, flag, JSON field, CSV column, scenario key and export', async () => {
  const pinned = ofEachRelease('list.txt').flatMap((path) => readFileSync(path, 'utf8').trim().split('\n'))
  const surface = await surfaceOf(ROOT)
  expect(missingFrom(surface, pinned)).toEqual([])

  if (process.env.SCRUBJAY_PIN_SURFACE)
    for (const line of missingFrom(pinned, surface))
      appendFileSync(join(RELEASED, 'next/surface/list.txt'), `${line}\n`)
}, 300_000)

it('compiles the programs that were written against earlier types', () => {
  const flags = '--ignoreConfig --noEmit --strict --module nodenext --target es2022 --lib es2022,dom'
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  const args = [tsc, ...flags.split(' '), '--skipDefaultLibCheck', '--noErrorTruncation']
  const { stdout, status } = spawnSync(process.execPath, [...args, ...ofEachRelease('program.mts')], {
    encoding: 'utf8',
  })
  expect(stdout).toBe('')
  expect(status).toBe(0)
})
