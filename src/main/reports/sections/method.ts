import type { EngineName } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import type { Scenario } from '@shared/scenario/scenario'
import type { Block, Section } from '../document/model'
import { assumptions, leftOut } from './assumptions'

const ENGINES: Record<EngineName, string> = {
  rare:
    'The rare engine does not wait for failures. It forces a given number of faults into one word, passes the ' +
    'word through the real decoder, and weights the outcome by the chance of that many faults. A failure of ' +
    'several words counts once. The intervals also allow for failures too rare to have been sampled. MTTF ' +
    'comes from the same estimate, carried on past the end of the mission.',
  direct:
    'The direct engine plays whole missions, one fault at a time, in a model of the physical array, and ' +
    'passes every damaged word that is read through the real decoder. The chance of failure is the share ' +
    'of missions that fail. MTTF comes from a separate, smaller sample of missions played on to failure.',
}

export function methodSection(runs: Pick<RunResult, 'engine'>[], scenarios: Scenario[]): Section {
  const engines = [...new Set(runs.map(({ engine }) => engine))]
  return {
    heading: 'Method and assumptions',
    blocks: [
      ...engines.map((engine): Block => ({ kind: 'paragraph', text: ENGINES[engine] })),
      { kind: 'list', items: assumptions(scenarios) },
      { kind: 'paragraph', text: leftOut(scenarios) },
    ],
  }
}
