import { installTestTools } from './install-test-tools.js'
import { build, fail, installIfNeeded, npm, requireRecentNode, runScript } from './project.js'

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
console.error(`Running ${checks.join(', ')}…`)
await Promise.all(
  checks.map(async (check) => {
    const { passed, output } = await runScript(check)
    process.stderr.write(output)
    if (!passed) failed.push(check)
  }),
)
console.error('Running vitest…')
const vitest = npm(['run', '--silent', 'vitest', '--', ...process.argv.slice(2)], { stdio: 'inherit' })
if (vitest.status !== 0) failed.push('vitest')

for (const sentence of missingTools) console.error(`Skipped: ${sentence}`)
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}.`)
