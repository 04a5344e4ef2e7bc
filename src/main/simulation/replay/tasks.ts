import type { Frame, HistoryName } from '@shared/results/frame'
import type { TimeSpan } from '@shared/results/frame-timeline'
import type { Scenario } from '@shared/scenario/scenario'
import { defineTask } from '@main/jobs/job'
import { keepingLast } from '@shared/base/memo/last-result'
import { buildModel } from '../model/model'
import { forcedHistory } from './forced-history'
import { firstEventful, missionOfRun } from './history'
import { withInjections } from './injections'
import { Replay } from './replay'

type Subject = HistoryName & { scenario: Scenario }

interface Step {
  from: number
  to: number
  word?: number
  timeline?: TimeSpan
}

/** The history is kept apart from its replay, so that an injection does not search for it again. */
const historyOf = keepingLast(({ scenario, seed, mission, forced }: Subject) =>
  (forced ? forcedHistory : missionOfRun)(buildModel(scenario), seed, mission),
)
const replayOf = keepingLast(
  ({ injections = [], ...name }: Subject) => new Replay(withInjections(historyOf(name), injections)),
)

export const frameTask = defineTask('frame', ({ eventful, ...subject }: Subject, step: Step): Frame => {
  const { scenario, seed, forced } = subject
  // A model of its own, since playing a mission changes the data and accesses of the model's other missions.
  const found =
    eventful && !forced
      ? firstEventful(missionOfRun(buildModel(scenario), seed, subject.mission)).index
      : undefined
  const replay = replayOf({ ...subject, mission: found ?? subject.mission })
  return { ...replay.frame(step.from, step.to, step.word, step.timeline), mission: found }
})
