// `npm run test:start` types `npm start` as the README has it, waits for the app, and then ends it.
// With SCRUBJAY_REQUIRE_WINDOW set, an app that is served to a browser counts as a failure.
import { spawn, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fail, ROOT } from './project.js'

const LIMIT_MINUTES = 15
/** As in src/main/hosts/desktop/signals.ts, which Node 20 cannot import. */
const ANNOUNCE_VARIABLE = 'SCRUBJAY_ANNOUNCE_WINDOW'
const OPENED_LINE = 'scrubjay: window opened'

const isWindows = process.platform === 'win32'
const config = mkdtempSync(join(tmpdir(), 'scrubjay-start-'))
const child = spawn('npm start', {
  cwd: ROOT,
  shell: true,
  // A process group of its own, so that npm, the launcher and Electron can be ended together.
  detached: !isWindows,
  stdio: ['ignore', 'pipe', 'pipe'],
  env: { ...process.env, SCRUBJAY_CONFIG_DIR: config, [ANNOUNCE_VARIABLE]: '1' },
})
let hasEnded = false
child.on('exit', () => (hasEnded = true))
process.on('SIGINT', () => fail('Interrupted.')).on('SIGTERM', () => fail('Interrupted.'))
process.on('exit', () => {
  if (!hasEnded && isWindows) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'])
  if (!hasEnded && !isWindows) process.kill(-child.pid, 'SIGKILL')
  rmSync(config, { recursive: true, force: true, maxRetries: 5 })
})

/** @type {{ address?: string }} The address is given if no window opened. */
const { address } = await new Promise((resolve) => {
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => {
      process.stderr.write(data)
      output += data
      const served = /^Open (http:\S+) in a browser/m.exec(output)
      if (served || output.includes(OPENED_LINE)) resolve({ address: served?.[1] })
    })
  child.on('close', (status) => fail(`npm start ended with status ${status} before the app was up.`))
  setTimeout(() => fail(`The app was not up after ${LIMIT_MINUTES} minutes.`), LIMIT_MINUTES * 60_000)
})

if (address && process.env.SCRUBJAY_REQUIRE_WINDOW) fail('npm start opened no window.')
if (address && !(await (await fetch(address)).text()).includes('<title>Scrubjay'))
  fail(`${address} does not serve the app.`)
console.error(address ? 'npm start serves the app.' : 'npm start opens the window.')
process.exit(0)
