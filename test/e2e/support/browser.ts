import { chromium, type Page } from 'playwright-core'
import { findTool } from '../../../scripts/test-tools.js'

const executablePath = findTool('chromium')

/** For `describe.skipIf(noBrowser)`. In CI nothing is skipped, so a missing browser fails. */
export const noBrowser = !executablePath && !process.env.CI

export function launchBrowser(switches: string[] = []) {
  if (!executablePath) throw new Error('No Chromium was found. Install one, or set SCRUBJAY_CHROMIUM.')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...switches] })
}

/** A list that grows with the page's console errors and uncaught exceptions. */
export function collectErrors(page: Page) {
  const errors: string[] = []
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.on('pageerror', (error) => errors.push(error.message))
  return errors
}
