import { installTestTools } from './install-test-tools.js'
import { build, fail, installIfNeeded, npm, requireRecentNode } from './project.js'

requireRecentNode()
installIfNeeded()
const missingTools = installTestTools()
if (process.env.CI && missingTools.length > 0) fail(missingTools.join('\n'))
build()

// Every check runs even if an earlier one fails, so that one run shows all there is to mend.
const failed = []
for (const [script, ...args] of [
  ['lint'],
  ['layers'],
  ['unused'],
  ['typecheck'],
  ['vitest', ...process.argv.slice(2)],
]) {
  console.error(`Running ${script}…`)
  if (npm(['run', '--silent', script, '--', ...args], { stdio: 'inherit' }).status !== 0) failed.push(script)
}

for (const sentence of missingTools) console.error(`Skipped: ${sentence}`)
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}.`)
