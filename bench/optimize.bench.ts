import type { OptimizationResult } from '@shared/studies/optimize/schema'
import { measureCommand, print } from './measure'

const SEARCHES = {
  'CubeSat, the whole catalogue': ['cubesat'],
  'CubeSat, the whole catalogue, a target of 1e-6': ['cubesat', '--target', '1e-6'],
}

for (const [work, [example, ...flags]] of Object.entries(SEARCHES)) {
  const file = `resources/examples/${example}.yaml`
  const { output, seconds } = measureCommand<OptimizationResult>('optimize', file, ...flags)
  const found = `${output.runs.length} of ${output.tally.designs} designs chosen, ${output.skipped.length} undecided`
  print(work, seconds, 's', `target: 60; ${found}`)
}
