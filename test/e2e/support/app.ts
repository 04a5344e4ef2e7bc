import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Browser, BrowserContextOptions } from 'playwright-core'
import { collectErrors, launchBrowser } from './browser'
import { BIN } from './paths'

export { noBrowser } from './browser'
export { scenarioFixture } from './paths'

/** Starts the built `scrubjay serve` on a free port, with a fresh configuration folder unless `env` names one. */
export async function startServer(args: string[] = [], env = {}) {
  const config = mkdtempSync(join(tmpdir(), 'scrubjay-config-'))
  const server = spawn(process.execPath, [BIN, 'serve', '--port', '0', '--json', ...args], {
    env: { ...process.env, SCRUBJAY_CONFIG_DIR: config, ...env },
  })
  const exited = once(server, 'close').finally(() => rmSync(config, { recursive: true, force: true }))
  let [output, errors] = ['', '']
  server.stderr.on('data', (data) => (errors += data))

  const url = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (data) => {
      output += data
      if (output.trimEnd().endsWith('}')) resolve(JSON.parse(output).url)
    })
    exited.then(() => reject(new Error(`scrubjay serve ended early:\n${errors}`)), reject)
  })
  return {
    url,
    async stop(signal?: NodeJS.Signals) {
      server.kill(signal)
      await exited
    },
  }
}

/** Opens the built app in Chromium. `errors` collects its console errors. Call `close` when done. */
export async function openApp(options: BrowserContextOptions = {}, args: string[] = [], env = {}) {
  const server = await startServer(args, env)
  let browser: Browser | undefined
  const close = async () => {
    await browser?.close()
    await server.stop()
  }
  try {
    browser = await launchBrowser()
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options })
    const page = await context.newPage()
    const errors = collectErrors(page)
    await page.goto(server.url)
    return { page, errors, url: server.url, stopServer: server.stop, close }
  } catch (error) {
    await close()
    throw error
  }
}

export type App = Awaited<ReturnType<typeof openApp>>
