import { Experiment, type RowSlice, type Setup } from '@shared/codes/coverage/experiment'
import { defineTask } from '@main/jobs/job'
import { keepingLast } from '@shared/base/memo/last-result'
import { subjectOf } from './reads'

const experimentFor = keepingLast((setup: Setup) => new Experiment(setup, subjectOf(setup)))

export const setSizeTask = defineTask('coverageSetSize', (setup: Setup) => experimentFor(setup).setSize)

export const partTask = defineTask('coveragePart', (setup: Setup, part: RowSlice) =>
  experimentFor(setup).run(part),
)
