import type { HistoryName } from '@shared/results/frame'
import type { Scenario } from '@shared/scenario/scenario'
import { defineTask } from '@main/jobs/job'
import { keepingLast } from '@main/jobs/last-result'
import { buildModel } from '../model/model'
import { forcedHistory } from './forced-history'
import { missionOfRun } from './history'
import { withInjections } from './injections'
import { Replay } from './replay'

type Subject = HistoryName & { scenario: Scenario }

/** The history is kept apart from its replay, so that an injection does not search for it again. */
const historyOf = keepingLast(({ scenario, seed, mission, forced }: Subject) =>
  (forced ? forcedHistory : missionOfRun)(buildModel(scenario), seed, mission),
)
const replayOf = keepingLast(
  ({ injections = [], ...name }: Subject) => new Replay(withInjections(historyOf(name), injections)),
)

export const frameTask = defineTask(
  'frame',
  (subject: Subject, { from, to, word }: { from: number; to: number; word?: number }) =>
    replayOf(subject).frame(from, to, word),
)
