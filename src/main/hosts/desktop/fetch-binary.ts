import { spawn } from 'node:child_process'
import { once } from 'node:events'

const NOTICE_MS = 3_000
const LIMIT_MINUTES = 5

/** The installer prints only "fetch failed" for a refused connection, an unknown host or a bad certificate. */
const REPORT_CONNECTIONS = `
  import { subscribe } from 'node:diagnostics_channel'
  subscribe('undici:client:connectError', ({ error }) => console.error('Error:', error.message || error.code))`

/**
 * Runs Electron's installer, which returns at once if the binary is there, and gives the cause if it fails. Loading
 * the package would run it too, but with no time limit, and with a stack trace on failure.
 */
export async function fetchBinary(installer: string): Promise<string | undefined> {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return undefined
  const notice = setTimeout(() => console.error('Downloading Electron, once…'), NOTICE_MS)
  const reporter = `data:text/javascript,${encodeURIComponent(REPORT_CONNECTIONS)}`
  const child = spawn(process.execPath, ['--import', reporter, installer], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: LIMIT_MINUTES * 60_000,
  })
  let errors = ''
  child.stderr.on('data', (data) => (errors += data))
  const [exitCode, signal] = await once(child, 'close').finally(() => clearTimeout(notice))
  if (exitCode === 0) return undefined
  if (child.killed) return `it took more than ${LIMIT_MINUTES} minutes`
  return (
    /^\w*Error(?: \[\w+\])?: (.+)/m.exec(errors)?.[1] ??
    `the installer ended with ${signal ?? `status ${exitCode}`}`
  )
}
