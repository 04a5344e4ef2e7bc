import { Experiment, type RowSlice, type Setup } from '@shared/codes/coverage/experiment'
import { defineTask } from '@main/jobs/job'
import { keepingLast } from '@main/jobs/last-result'

const experimentFor = keepingLast((setup: Setup) => new Experiment(setup))

export const extentTask = defineTask('coverageExtent', (setup: Setup) => experimentFor(setup).extent)

export const partTask = defineTask('coveragePart', (setup: Setup, part: RowSlice) =>
  experimentFor(setup).run(part),
)
