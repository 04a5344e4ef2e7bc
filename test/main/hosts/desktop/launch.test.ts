import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { launchDesktop } from '@main/hosts/desktop/launch'
import { installAdvice, startAdvice } from '@main/hosts/desktop/launch-advice'
import { ANNOUNCE_VARIABLE, OPENED_LINE } from '@main/hosts/desktop/signals'
import { folderWith } from '../../../support/folder-with'

/** An app whose "Electron" is Node, which runs the folder's index.js. */
const appFolder = ({ app = '', installer = '', binary = process.execPath }) =>
  folderWith({
    'index.js': app,
    'node_modules/electron/install.js': installer,
    'node_modules/electron/index.js': `module.exports = ${JSON.stringify(binary)}`,
  })

async function adviceOf(folder: string): Promise<string> {
  const launch = await launchDesktop(undefined, folder)
  if (launch.opened) throw new Error('The window opened.')
  return launch.advice.join('\n')
}

beforeEach(() => {
  vi.stubEnv('DISPLAY', 'stand-in')
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', '')
})
afterEach(() => vi.unstubAllEnvs())

describe('launchDesktop', () => {
  it.runIf(process.platform === 'linux')('needs a display', async () => {
    vi.stubEnv('DISPLAY', '')
    vi.stubEnv('WAYLAND_DISPLAY', '')
    expect(await launchDesktop(undefined, appFolder({}))).toEqual({
      opened: false,
      reason: 'there is no display',
      advice: [],
    })
  })

  it.each([
    ['Electron could not be downloaded', { installer: 'throw new Error("fetch failed")' }],
    ['Electron could not start', { app: 'process.exit(1)' }],
    ['Electron could not start', { binary: resolve('no-such-binary') }],
  ])('says "%s" given %o', async (reason, parts) => {
    expect(await launchDesktop(undefined, appFolder(parts))).toMatchObject({ opened: false, reason })
  })

  it('says how to install Electron, and why npm left it out', async () => {
    expect(await adviceOf(folderWith({}))).toContain('npm install electron@45')
    for (const version of ['20.19.0', '22.11.0'])
      expect(installAdvice(version)[0]).toContain(`this is ${version}`)
    for (const version of ['22.12.0', '24.0.0'])
      expect(installAdvice(version).join()).not.toContain('only on Node')
  })

  it('finds the cause that a failed fetch hides, and gives the remedy', async () => {
    const installer = `const server = require('net').createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address()
      server.close(() => fetch('http://127.0.0.1:' + port).catch((error) => {
        console.error(error.stack)
        process.exit(1)
      }))
    })`
    const folder = appFolder({ installer })
    const advice = await adviceOf(folder)
    expect(advice).toMatch(/^The cause: connect ECONNREFUSED/)
    expect(advice).toContain(`"npx install-electron" in ${folder}`)
    expect(advice).toContain('ELECTRON_GET_USE_PROXY')
  })

  it.each([
    ['throw new Error("EACCES: permission denied, mkdir")', /EACCES[^]*a user who may write there\.$/],
    ['throw new Error("self-signed certificate in certificate chain")', /NODE_EXTRA_CA_CERTS/],
    ['process.exit(7)', /ended with status 7/],
  ])('explains an installer that does: %s', async (installer, expected) => {
    expect(await adviceOf(appFolder({ installer }))).toMatch(expected)
  })

  it.each([
    [
      '[1:0614/163124.425381:FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found, but is not configured correctly.',
      /sudo chown root:root '.*chrome-sandbox'\n +sudo chmod 4755 '.*chrome-sandbox'$/,
    ],
    ['FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox! Update your kernel', /chmod 4755/],
    ['Running as root without --no-sandbox is not supported.', /as an ordinary user/],
    ['electron: error while loading shared libraries: libnss3.so: cannot open', /needs libnss3\.so\./],
    ['Something else', /^$/],
  ])('shows "%s", and advises with the sandbox on', async (message, expected) => {
    const shown = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
    onTestFinished(() => shown.mockRestore())
    const advice = await adviceOf(
      appFolder({ app: `console.error(${JSON.stringify(message)}); process.exitCode = 1` }),
    )
    expect(advice).toMatch(expected)
    expect(advice).not.toContain('no-sandbox')
    expect(shown.mock.calls.map(([data]) => data).join('')).toContain(message)
  })

  it.skipIf(process.platform === 'win32')('quotes the helper for a shell', () => {
    const command = startAdvice('No usable sandbox!', "/home/o'neil/my app/electron").at(-1)
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' })
    expect(words).toBe("sudo\nchmod\n4755\n/home/o'neil/my app/chrome-sandbox\n")
  })

  it('passes on the exit code of an app whose window opened', async () => {
    const app = `if (process.env.${ANNOUNCE_VARIABLE}) console.log('${OPENED_LINE}'); process.exitCode = 3`
    expect(await launchDesktop(undefined, appFolder({ app }))).toEqual({ opened: true, exitCode: 3 })
  })

  it('gives the app a full path, and does not run it as plain Node', async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1')
    const app = `const seen = { file: process.argv[2], asNode: process.env.ELECTRON_RUN_AS_NODE }
      require('fs').writeFileSync(__dirname + '/seen.json', JSON.stringify(seen))`
    const folder = appFolder({ app })
    await launchDesktop('-my mission.yaml', folder)
    expect(JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'))).toEqual({
      file: resolve('-my mission.yaml'),
    })
  })
})
