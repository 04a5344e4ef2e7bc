import type { Scenario } from '@shared/scenario/scenario'
import { defineBriefTask } from '@main/jobs/job'
import { modelFor } from '../model/model'
import { type Batch, drawBatch } from './batches'

export const samplesTask = defineBriefTask('drawBatch', (scenario: Scenario, batch: Batch) =>
  drawBatch(modelFor(scenario), batch),
)
