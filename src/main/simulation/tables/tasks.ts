import type { Scenario } from '@shared/scenario/scenario'
import { defineBriefTask } from '@main/jobs/job'
import { modelFor } from '../model/model'
import { type Block, drawOutcomes } from './outcomes'
import { streamOf } from './stream'

export const outcomesTask = defineBriefTask('drawOutcomes', (scenario: Scenario, block: Block) => {
  const model = modelFor(scenario)
  return drawOutcomes(model, streamOf(model)!, block)
})
