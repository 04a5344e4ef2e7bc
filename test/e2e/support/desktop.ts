import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { callApi } from '@shared/rpc'
import { BRIDGE_NAME } from '@shared/rpc-wire'
import { folderWith } from '../../support/folder-with'
import { electronStandIn } from './electron-stand-in'
import { ROOT } from './paths'

const PATIENT = { timeout: 30_000 }

/** Runs the built desktop.js, as `electron . ...args` would. `beforeReady` is given `app`. Unless it `opens`, it must exit. */
export async function startDesktop(
  args: string[] = [],
  { config = folderWith({}), beforeReady = undefined, opens = true } = {},
) {
  const electron = electronStandIn()
  const { app } = electron.module
  const argv = process.argv
  process.argv = ['electron', ROOT, ...args]
  vi.stubEnv('SCRUBJAY_CONFIG_DIR', config)
  async function quit() {
    process.argv = argv
    app.emit('window-all-closed')
    await vi.waitFor(() => expect(app.exit).toHaveBeenCalled(), PATIENT)
  }
  onTestFinished(quit)

  const ready = app.whenReady
  app.whenReady = () => {
    beforeReady?.(app)
    return ready()
  }
  vi.resetModules()
  vi.doMock('electron', () => electron.module)
  // The host's last resort must not hear the test runner's errors.
  const processOn = vi.spyOn(process, 'on').mockReturnThis()
  await import(join(ROOT, 'out/main/desktop.js'))
  const lastResorts = Object.fromEntries(processOn.mock.calls)
  processOn.mockRestore()
  await vi.waitFor(
    () => expect(opens ? electron.windows[0]?.url : app.exit.mock.lastCall).toBeTruthy(),
    PATIENT,
  )

  const [window] = electron.windows
  const events = { progress: vi.fn(), command: vi.fn(), openRequested: vi.fn() }
  const loadPage = (frame?) => callApi(window.loadPage(frame)[BRIDGE_NAME], events).api
  return { ...electron.module, ...events, fetch: electron.fetch, window, loadPage, quit, lastResorts }
}
