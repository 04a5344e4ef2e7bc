// Checks the rules of .dependency-cruiser.cjs, and that no folder imports one that imports it, even by a detour.
import { posix } from 'node:path'
import { cruise, format } from 'dependency-cruiser'
import readOptions from 'dependency-cruiser/config-utl/extract-depcruise-options'
import readTsConfig from 'dependency-cruiser/config-utl/extract-ts-config'
import { fail } from './project.js'

const options = await readOptions('./.dependency-cruiser.cjs')
const { output } = await cruise(['src'], options, undefined, {
  tsConfig: readTsConfig(options.tsConfig.fileName),
})
const broken = await format(output, { outputType: 'err' })
if (broken.exitCode > 0) console.error(broken.output)

// The tool's own rule for folders takes a folder with its subfolders as one, and so misses a loop between them.
const imports = new Map()
for (const { source, dependencies } of output.modules.filter(({ source }) => source.startsWith('src/'))) {
  const from = posix.dirname(source)
  if (!imports.has(from)) imports.set(from, new Map())
  for (const { resolved } of dependencies)
    if (posix.dirname(resolved) !== from)
      imports.get(from).set(posix.dirname(resolved), `${source} → ${resolved}`)
}

const cleared = new Set()
function requireNoLoop(trail) {
  const folder = trail.at(-1)
  if (cleared.has(folder)) return
  for (const next of imports.get(folder)?.keys() ?? []) {
    if (!trail.includes(next)) requireNoLoop([...trail, next])
    else {
      const loop = trail.slice(trail.indexOf(next))
      const steps = loop.map((from, index) => imports.get(from).get(loop[index + 1] ?? next))
      fail(['These folders import each other:', ...steps].join('\n  '))
    }
  }
  cleared.add(folder)
}
for (const folder of imports.keys()) requireNoLoop([folder])
if (broken.exitCode > 0) fail('The layers are broken.')
