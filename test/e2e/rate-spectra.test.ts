import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { folderWith } from '../support/folder-with'
import { ROOT } from './support/paths'

// 100 protons a second for 1000 h, all on a plateau of 10⁻¹⁴ cm².
const FLUENCES = 'Energy (MeV),Fluence (/cm2)\n0.5,3.6e8\n100,3.6e8\n101,0\n'

function rate(...flags) {
  const file = join(folderWith({ 'fluence.csv': FLUENCES }), 'fluence.csv')
  const args = ['rate', '--spectrum', file, '--weibull', '1,1,2,0.01', '--json', ...flags]
  return spawnSync(process.execPath, [join(ROOT, 'bin/scrubjay.js'), ...args], { encoding: 'utf8' })
}

it("spreads a fluence over its duration, and passes on the spectrum's warning", () => {
  const { perBitDay, notes } = JSON.parse(rate('--spectrum-duration', '1000h').stdout)
  expect(perBitDay / (100 * 1e-14 * 86_400)).toBeCloseTo(1, 3)
  expect(notes.join()).toMatch(/evenly/)
})

it('refuses a fluence without its duration', () => {
  const { status, stdout } = rate()
  expect(status).toBe(2)
  expect(stdout).toContain('--spectrum-duration')
})
