import { expect, it } from 'vitest'
import { parseScenario } from '@shared/scenario/parse'
import { withMeanCycle } from '@main/studies/optimize/mean-cycle'

const cycleOf = (period: string, more = '') =>
  withMeanCycle(
    parseScenario({
      text: `version: 1
mission: { duration: 1 year }
memory: { words: 1024 }
code: hsiao:k=32
scrub: { period: ${period} }
part: { upsetRate: 1e-6 /bit/day }
environment:
  cycle: [{ name: quiet, duration: 45 min, factor: 0 }, { name: pass, duration: 15 min, factor: 8 }]
${more}`,
    }),
  ).environment.cycle

it('takes the mean of a cycle only where many lie between two rewrites', () => {
  expect(cycleOf('300 h')).toEqual([{ name: 'mean', duration: 1, factor: 2 }])
  expect(cycleOf('100 h')).toHaveLength(2)
  expect(cycleOf('300 h', 'workload: { reads: 1 /s }')).toHaveLength(2)
  expect(
    cycleOf('300 h', '  events: [{ name: flare, start: 1 day, duration: 10 min, factor: 1e4 }]'),
  ).toHaveLength(2)
})
