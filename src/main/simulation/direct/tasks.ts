import type { Scenario } from '@shared/scenario/scenario'
import { defineTask } from '@main/jobs/job'
import { modelFor } from '../model/model'
import { type Batch, playLifetimes, playMissions } from './batches'

export const missionsTask = defineTask('playMissions', (scenario: Scenario, batch: Batch) =>
  playMissions(modelFor(scenario), batch),
)

export const lifetimesTask = defineTask(
  'playLifetimes',
  (scenario: Scenario, batch: Batch & { horizon: number }) => playLifetimes(modelFor(scenario), batch),
)
