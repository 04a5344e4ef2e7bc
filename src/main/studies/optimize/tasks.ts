import { defineTask, onThisThread } from '@main/jobs/job'
import { modelFor } from '@main/simulation/model/model'
import type { Climb } from './longest-period'
import type { Goal } from './trial'

/** Loaded on first use, because it brings the scenario reader, which would slow the start of every thread. */
export const climbTask = defineTask('climb', async (goal: Goal, design: Climb) =>
  (await import('./longest-period')).climb(goal, design, { runner: onThisThread, model: modelFor }),
)
