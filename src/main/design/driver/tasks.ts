// Each loads its code on first use, which would otherwise slow the start of every thread.
import type { FuecProblem } from '@shared/design/fuec/search'
import { defineTask } from '@main/jobs/job'
import type { NamedProblem, RoundName } from './searches'

export const syndromesTask = defineTask('countSyndromes', async ({ control, k, r }: FuecProblem) => {
  const { createProblem, syndromesNeeded } = await import('@shared/design/fuec/problem')
  return syndromesNeeded(createProblem(control, k, r))
})

export const roundTask = defineTask('designRound', async (problem: NamedProblem, round: RoundName) =>
  (await import('./searches')).playRound(problem, round),
)
