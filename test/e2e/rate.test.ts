import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { ROOT } from './support/paths'

const rate = (...args: string[]): string =>
  execFileSync(process.execPath, [join(ROOT, 'bin/scrubjay.js'), 'rate', ...args], {
    cwd: join(ROOT, 'test/fixtures/lab'),
    encoding: 'utf8',
  })

it('fits a sheet of a workbook', () =>
  expect(rate('--fit', 'lab.xlsx', '--sheet', 'SEU')).toMatch(/Onset +0\.9102/))

it('fits counts, and lists them with their limits', () => {
  const summary = rate('--fit', 'l_beam_runs.csv', '--bits', '4Mbit', '--counts', 'events')
  expect(summary).toMatch(/Onset +1\.202.*By Poisson likelihood\s+Counts +Events/s)
  expect(summary).toMatch(/1\.8 +536 +2\.56 × 10⁻¹⁰ \(/)
})
