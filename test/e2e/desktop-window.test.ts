import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { _electron } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { hasDisplay } from '@main/hosts/desktop/launch'
import { folderWith } from '../support/folder-with'
import { collectErrors } from './support/browser'
import { ROOT, screenshotPath } from './support/paths'

/** The program of an app that electron-builder has packaged, to test in place of the checkout. */
const PACKAGED_APP = process.env.SCRUBJAY_PACKAGED_APP

function obstacle() {
  // Loading the package would start a download, so look for the file that a finished one leaves.
  const hasBinary =
    PACKAGED_APP ||
    process.env.ELECTRON_OVERRIDE_DIST_PATH ||
    existsSync(join(ROOT, 'node_modules/electron/path.txt'))
  if (!hasBinary) return "Electron's binary is not here (`npx install-electron` downloads it)"
  if (process.getuid?.() === 0) return "Electron's sandbox does not run as root"
  return hasDisplay() ? undefined : 'there is no display'
}

it('opens a real window on a computed mission', async ({ skip }) => {
  const reason = obstacle()
  if (reason) {
    if (process.env.SCRUBJAY_REQUIRE_WINDOW) throw new Error(`No window can open: ${reason}.`)
    process.stderr.write(`Skipped the real-window test: ${reason}.\n`)
    skip(reason)
  }

  const app = await _electron.launch({
    executablePath: PACKAGED_APP ? resolve(PACKAGED_APP) : createRequire(import.meta.url)('electron'),
    args: PACKAGED_APP ? [] : [ROOT],
    // Playwright would otherwise turn the sandbox off.
    chromiumSandbox: true,
    env: { ...process.env, SCRUBJAY_CONFIG_DIR: folderWith({}) },
  })
  onTestFinished(() => app.close())
  const page = await app.firstWindow()
  const errors = collectErrors(page)
  await page.getByText('MTTF').first().waitFor()
  await page.screenshot({ path: screenshotPath('desktop-window') })

  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined'])
  // macOS has its own spelling checker, which downloads nothing.
  if (process.platform !== 'darwin')
    expect(await app.evaluate(({ session }) => session.defaultSession.getSpellCheckerLanguages())).toEqual([])
  expect(errors).toEqual([])
})
