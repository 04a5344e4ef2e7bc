import { installTestTools } from './install-test-tools.js'
import { build, fail, installIfNeeded, requireRecentNode, runScript } from './project.js'

requireRecentNode()
installIfNeeded()
const missingTools = installTestTools()
if (process.env.CI && missingTools.length > 0) fail(missingTools.join('\n'))
build()
// Nothing from here on uses the network, and each of some hundred Node processes would take 0.1 s to read these.
delete process.env.NODE_EXTRA_CA_CERTS

// Every check runs even if an earlier one fails, so that one run shows all there is to mend.
const failed = []
const checks = ['typecheck', 'lint', 'layers', 'unused']

/** One at a time beside the tests, which leave a core idle whenever they wait for a browser. */
async function runChecks() {
  let said = ''
  for (const check of checks) {
    const { passed, output } = await runScript(check)
    said += output
    if (!passed) failed.push(check)
  }
  return said
}

console.error(`Running ${checks.join(', ')} and vitest…`)
const [said, vitest] = await Promise.all([runChecks(), runScript('vitest', process.argv.slice(2), 'inherit')])
process.stderr.write(said)
if (!vitest.passed) failed.push('vitest')

for (const sentence of missingTools) console.error(`Skipped: ${sentence}`)
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}.`)
