import { execFileSync } from 'node:child_process'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { reactive } from 'vue'
import { InputError } from '@shared/base/errors/input-error'
import { BRIDGE_NAME } from '@shared/rpc-wire'
import { collectErrors, launchBrowser, noBrowser } from './support/browser'
import { startDesktop } from './support/desktop'
import { BIN, scenarioFixture } from './support/paths'

const FILE = scenarioFixture('at-once')

describe('the built desktop host, with a stand-in for Electron', () => {
  it('runs the file it was given, to the figures of the command line', async () => {
    const { loadPage, progress } = await startDesktop(['--some-switch', FILE])
    const api = loadPage()
    const { scenario } = await api.opening()
    const result = await api.run('first', reactive(scenario), reactive({ missions: 2000, seed: 5 }))

    const args = [BIN, 'run', FILE, '--missions', '2000', '--seed', '5', '--json']
    const { failure, curve } = JSON.parse(execFileSync(process.execPath, args, { stdio: 'pipe' }).toString())
    expect(result).toMatchObject({ missions: 2000, failure, curve })
    expect(progress).toHaveBeenCalledWith('first', expect.objectContaining({ stage: expect.any(String) }))
  })

  it('keeps the kind and the fields of errors', async () => {
    const api = (await startDesktop([FILE])).loadPage()
    const { scenario } = await api.opening()
    const error = await api
      .run('bad', { text: `colour: red\n${scenario.text}` }, {})
      .catch((thrown) => thrown)
    expect(error).toBeInstanceOf(InputError)
    expect(error.problems).toContainEqual(expect.objectContaining({ key: 'colour', line: 1 }))

    const long = api.run('long', scenario, { missions: 1e8 }).catch((thrown) => thrown)
    await api.cancel('long')
    expect((await long).name).toBe('AbortError')
  })

  it('reports a file that it cannot read, and opens all the same', async () => {
    const { dialog, app } = await startDesktop(['no-such-file.yaml'])
    expect(dialog.showErrorBox.mock.calls).toEqual([
      [expect.any(String), expect.stringContaining('no-such-file')],
    ])
    expect(app.exit).not.toHaveBeenCalled()
  })

  it('tells of a defect without its stack, and stays open', async () => {
    const { dialog, app, lastResorts } = await startDesktop()
    lastResorts.uncaughtException(new Error('thrown'))
    lastResorts.unhandledRejection(new Error('rejected'))
    expect(dialog.showErrorBox.mock.calls.map(([, text]) => text)).toEqual(['thrown', 'rejected'])
    expect(app.exit).not.toHaveBeenCalled()
  })

  it('confines the page', async () => {
    const { window, fetch } = await startDesktop([FILE])
    const { session, setWindowOpenHandler } = window.webContents
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
    })
    expect(Object.keys(window.loadPage())).toEqual([BRIDGE_NAME])
    expect(setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' })
    expect(session.setPermissionCheckHandler.mock.lastCall[0]()).toBe(false)

    const answer = vi.fn()
    session.setPermissionRequestHandler.mock.lastCall[0](window.webContents, 'media', answer)
    expect(answer).toHaveBeenCalledWith(false)

    const preventDefault = vi.fn()
    window.webContents.emit('will-navigate', { url: 'https://example.test/', preventDefault })
    expect(preventDefault).toHaveBeenCalled()

    expect((await fetch(window.url)).headers.get('content-security-policy')).toContain("default-src 'none'")
    expect((await fetch(`${window.url}..%2fmain/desktop.js`)).status).toBe(404)
  })

  it('answers only the top frame of its own page, also after a reload', async () => {
    const { window, loadPage } = await startDesktop([FILE])
    const send = vi.spyOn(window.webContents, 'send')
    for (const frame of [
      null,
      { parent: {}, url: window.url },
      { parent: null, url: 'https://example.test/' },
    ]) {
      void loadPage(frame).examples()
    }
    await loadPage().examples()
    await loadPage().examples()
    expect(send).toHaveBeenCalledTimes(2)
  })

  it.skipIf(noBrowser)('brings the built renderer to a result through the bridge', async () => {
    const { window, fetch } = await startDesktop()
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const errors = collectErrors(page)

    // Chromium does not know the app's scheme, so an intercepted address stands for it.
    const address = 'https://scrubjay.test/'
    await page.route('**', async (route) => {
      const response = await fetch(route.request().url().replace(address, window.url))
      const body = Buffer.from(await response.arrayBuffer())
      await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body })
    })
    const bridge = window.loadPage()[BRIDGE_NAME]
    bridge.onMessage((text) => page.evaluate((message) => globalThis.toPage(message), text).catch(() => {}))
    await page.exposeFunction('toMain', bridge.send)
    await page.addInitScript(
      `${BRIDGE_NAME} = { send: (text) => toMain(text), onMessage: (f) => (toPage = f) }`,
    )

    await page.goto(address)
    await page.getByText('MTTF').first().waitFor()
    expect(errors).toEqual([])
  })
})
