import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Page } from 'playwright-core'
import { launchBrowser } from '../test/e2e/support/browser'

/** Lends the built app, open in a browser on its first example. */
export async function withWindow(measure: (page: Page) => Promise<void>): Promise<void> {
  const server = spawn(process.execPath, ['bin/scrubjay.js', 'serve', '--port', '0', '--json'])
  try {
    const [announcement] = await once(server.stdout, 'data')
    const browser = await launchBrowser()
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
      await page.goto(JSON.parse(String(announcement)).url)
      await measure(page)
    } finally {
      await browser.close()
    }
  } finally {
    server.kill()
  }
}
