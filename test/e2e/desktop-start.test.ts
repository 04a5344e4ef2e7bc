import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { folderWith } from '../support/folder-with'
import { noBrowser, openApp, startServer } from './support/app'
import { launchBrowser } from './support/browser'
import { startDesktop } from './support/desktop'
import { see } from './support/page'
import { ROOT } from './support/paths'

describe('the desktop app makes no request', () => {
  it('has no dictionary to download', async () => {
    const { session } = (await startDesktop()).window.webContents
    expect(session.setSpellCheckerLanguages.mock.calls).toEqual([[[]]])
    expect(session.setSpellCheckerEnabled.mock.calls).toEqual([[false]])
  })

  it.skipIf(noBrowser)(
    'sets switches under which Chromium reaches not even a server on loopback',
    async () => {
      const { switches } = (await startDesktop()).app
      expect(Object.keys(switches)).toEqual(['no-proxy-server', 'host-resolver-rules'])
      const server = await startServer()
      onTestFinished(() => server.stop())
      const browser = await launchBrowser(
        Object.entries(switches).map(([name, value]) => `--${name}=${value}`),
      )
      onTestFinished(() => browser.close())
      await expect((await browser.newPage()).goto(server.url)).rejects.toThrow('ERR_NAME_NOT_RESOLVED')
    },
  )
})

it('does not open an installed app whose sandbox has been turned off', async () => {
  const { app, dialog, window } = await startDesktop(['--no-sandbox'], {
    beforeReady: (app) => (app.isPackaged = true),
    opens: false,
  })
  expect(window).toBeUndefined()
  expect(dialog.showErrorBox.mock.lastCall[1]).toContain('install the deb package')
  expect(app.exit).toHaveBeenCalledWith(1)
})

describe('the theme', () => {
  it('is given to Electron when it is chosen, and before the next window is made', async () => {
    const config = folderWith({})
    const first = await startDesktop([], { config })
    await first.loadPage().keepTheme('dark')
    expect(first.nativeTheme.themeSource).toBe('dark')
    await first.quit()

    const next = await startDesktop([], { config })
    const tokens = readFileSync(join(ROOT, 'src/renderer/styles/tokens.css'), 'utf8')
    const pageColours = [...tokens.matchAll(/--page: (#\w+)/g)].map(([, colour]) => colour)
    expect([first, next].map(({ window }) => window.options.backgroundColor)).toEqual(pageColours)
  })

  it.skipIf(noBrowser)("outlasts a reload without the browser's storage", async () => {
    const config = folderWith({})
    const { page, errors, close } = await openApp({ colorScheme: 'light' }, [], {
      SCRUBJAY_CONFIG_DIR: config,
    })
    onTestFinished(close)
    await see(page, 'MTTF')
    await page.getByLabel('Theme').selectOption('dark')
    await expect
      .poll(() => readFileSync(join(config, 'state/theme.json'), 'utf8'), { timeout: 30_000 })
      .toBe('"dark"')

    await page.addInitScript(() => {
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
        Object.defineProperty(globalThis, name, { get: () => console.error(`${name} was used`) })
    })
    await page.reload()
    await see(page, 'MTTF')
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark')
    expect(errors).toEqual([])
  })
})
