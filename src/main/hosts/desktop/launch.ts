import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { fetchBinary } from './fetch-binary'
import { downloadAdvice, installAdvice, startAdvice } from './launch-advice'
import { ANNOUNCE_VARIABLE, OPENED_LINE } from './signals'

/** `advice` gives the cause and the remedy where they are known, in lines for a person. */
export type Launch = { opened: true; exitCode: number } | { opened: false; reason: string; advice: string[] }

/** Chromium says why it cannot start at once, but may go on logging for as long as its window is open. */
const KEPT_ERROR_CHARACTERS = 65_536

/**
 * Opens the app from plain Node, and settles when its window has closed or it is clear that none will open.
 * `appFolder` holds the app's package.json: by default, two folders above out/main.
 */
export async function launchDesktop(
  file?: string,
  appFolder = join(fileURLToPath(import.meta.url), '../../..'),
): Promise<Launch> {
  if (!hasDisplay()) return { opened: false, reason: 'there is no display', advice: [] }

  const requireFromApp = createRequire(join(appFolder, 'package.json'))
  let installer: string
  try {
    installer = requireFromApp.resolve('electron/install.js')
  } catch {
    return { opened: false, reason: 'Electron is not installed', advice: installAdvice() }
  }
  const cause = await fetchBinary(installer)
  if (cause !== undefined)
    return {
      opened: false,
      reason: 'Electron could not be downloaded',
      advice: downloadAdvice(cause, appFolder),
    }

  // Outside Electron, the package exports the path of its binary.
  const binary = requireFromApp('electron') as string
  return runApp(binary, file === undefined ? [appFolder] : [appFolder, resolve(file)])
}

export function hasDisplay(): boolean {
  if (process.platform === 'win32' || process.platform === 'darwin') return true
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

function runApp(binary: string, args: string[]): Promise<Launch> {
  // Some editors' terminals set ELECTRON_RUN_AS_NODE, with which Electron has no windows.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, [ANNOUNCE_VARIABLE]: '1' }
  const app = spawn(binary, args, { env, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  let errors = ''
  app.stdout.on('data', (data) => (output += data))
  if (process.env[ANNOUNCE_VARIABLE]) app.stdout.on('data', (data) => process.stderr.write(data))
  app.stderr.on('data', (data) => {
    process.stderr.write(data)
    if (errors.length < KEPT_ERROR_CHARACTERS) errors += data
  })

  const stop = (): void => void app.kill()
  process.once('SIGTERM', stop)
  return new Promise<Launch>((settle) => {
    const fail = (advice: string[]): void =>
      settle({ opened: false, reason: 'Electron could not start', advice })
    app.on('error', (error) => fail([`The system said: ${error.message}.`]))
    app.on('close', (exitCode) => {
      const isFailure = exitCode !== 0 && !app.killed && !output.includes(OPENED_LINE)
      if (isFailure) fail(startAdvice(errors, binary))
      else settle({ opened: true, exitCode: exitCode ?? 1 })
    })
  }).finally(() => process.off('SIGTERM', stop))
}
