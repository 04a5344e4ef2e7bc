// npm runs this before it packs, when it installs from git, and after `npm install` in a clone.
import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { build, fail, installIfNeeded, isBuilt, NESTED_VARIABLE, requireRecentNode, ROOT } from './project.js'

/** In a global install from git, npm links the package to its temporary clone, deletes that, and reports success. */
function isLinkedToTemporaryClone() {
  const prefix = process.env.npm_config_global_prefix
  if (!prefix || !/[\\/]_cacache[\\/]tmp[\\/]/.test(ROOT)) return false
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/scrubjay')
  return existsSync(link) && realpathSync(link) === realpathSync(ROOT)
}

if (isLinkedToTemporaryClone())
  fail(
    'npm cannot install Scrubjay globally from a git URL. Run "npm pack URL", and then "npm install --global" on the file that it writes.',
  )
// npm 10 can run this in spite of --ignore-scripts.
if (!process.env[NESTED_VARIABLE] && !isBuilt()) {
  requireRecentNode()
  installIfNeeded()
  build()
}
