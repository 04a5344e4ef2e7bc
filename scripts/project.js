// Runs before anything is installed, so it imports nothing but Node's own modules.
import { spawn, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

const BUILD_INPUTS = [
  'src',
  'resources',
  'docs',
  'README.md',
  'scripts/build',
  'aliases.js',
  'electron.vite.config.ts',
  'package.json',
  'package-lock.json',
]
const BUILD_OUTPUTS = ['out/main/cli.js', 'out/preload/preload.cjs', 'out/renderer/index.html']

/**
 * Within `npm install --global` or `npm pack --dry-run`, a nested npm would inherit those settings. It must find the
 * project by its working folder, never by a prefix: on Windows, npm 10 takes an install in its prefix for a global
 * one, links the package into itself, and runs `prepare` again.
 */
const HERE = ['--global=false', '--location=user', '--dry-run=false']

/** Set for a nested npm, so that a `prepare` which it runs does not start another. */
export const NESTED_VARIABLE = 'SCRUBJAY_NESTED_NPM'

/** Whether every package that the lock file requires is installed, at its version. */
export function isInstalled(root = ROOT) {
  const record = join(root, 'node_modules/.package-lock.json')
  if (!existsSync(record)) return false
  const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages
  const installed = packagesOf(record)
  return Object.entries(packagesOf(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  )
}

/** Whether the build is whole, and newer than all that it is made from. */
export function isBuilt(root = ROOT) {
  const changeTimes = (paths) => paths.map((path) => lastChange(join(root, path)))
  return Math.min(...changeTimes(BUILD_OUTPUTS)) > Math.max(...changeTimes(BUILD_INPUTS))
}

/** 0 for what does not exist. A folder's own time counts, because it shows that a file was removed. */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))))
}

export function installIfNeeded() {
  if (isInstalled()) return
  // No package needs an install script, and our own `prepare` would build before the caller does.
  const flags = [
    '--ignore-scripts',
    '--no-save',
    '--include=dev',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ]
  quietly('Installing packages', ['install', ...flags])
}

export function build() {
  quietly('Building', ['run', 'build'])
}

/** Shows npm's output only if it fails, and never on standard output, which may be carrying JSON. */
function quietly(activity, args) {
  console.error(`${activity}…`)
  // `npm start --prefix CLONE` hands its prefix down in the environment.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_prefix$/i.test(name))
  const { status, stdout, stderr, error } = npm([...args, ...HERE], {
    env: { ...Object.fromEntries(inherited), [NESTED_VARIABLE]: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  })
  if (status === 0) return
  console.error(error?.message ?? `${stdout}${stderr}`)
  fail(`${activity} failed.`)
}

export function npm(args, options) {
  return spawnSync(...npmCommand(args), { cwd: ROOT, ...options })
}

/** Runs a script of package.json beside other work. Its output is held back, unless `stdio` says otherwise. */
export function runScript(name, args = [], stdio = ['ignore', 'pipe', 'pipe']) {
  const child = spawn(...npmCommand(['run', '--silent', name, '--', ...args]), { cwd: ROOT, stdio })
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding('utf8').on('data', (text) => (output += text))
  return new Promise((resolve) => {
    child.on('error', (error) => resolve({ passed: false, output: error.message }))
    child.on('close', (status) => resolve({ passed: status === 0, output }))
  })
}

function npmCommand(args) {
  // On Windows `npm` is a batch file, which only a shell can start; the script behind it needs none.
  const script = process.env.npm_execpath
  const [command, ...prefix] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm']
  return [command, [...prefix, ...args]]
}

export function fail(message) {
  console.error(message)
  process.exit(1)
}

/** The build tools fail obscurely on an older Node. */
export function requireRecentNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  const isRecent = major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)
  if (!isRecent)
    fail(`Building Scrubjay needs Node 20.19 or later in 20, or 22.12 or later; this is ${process.version}.`)
}
