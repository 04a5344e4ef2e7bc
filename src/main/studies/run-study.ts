import { InputError, requireWhole } from '@shared/base/errors/input-error'
import type { Progress } from '@shared/results/run'
import { misfitReason } from '@shared/scenario/swap-code'
import { inShard, type StudyOptions } from '@shared/studies/common/plan'
import type { SkippedRun } from '@shared/studies/common/schema'
import { MOST_RUNS } from '@shared/studies/common/values'
import { partialResult } from '@shared/studies/partial-result'
import { listOf } from '@shared/studies/present/cells'
import { kindNamed, planWithPauses, studyKinds } from '@shared/studies/registry'
import { ownRuns } from '@shared/studies/same-study'
import type { Study, StudyResult } from '@shared/studies/study'
import type { Job } from '@main/jobs/job'
import { pauses } from '@main/jobs/pauses'
import { settle } from '@main/simulation/options'
import { studyRun } from './study-run'

type Driver = (study: Study, options: StudyOptions, job: Job<Progress>) => Promise<StudyResult>

/** A kind that has a driver of its own exports it, under the kind's name, from its folder here. */
const drivers = import.meta.glob<Record<string, Driver>>('./*/index.ts')

/** Makes the runs one after another, each with all threads and the study's seed, exactly as `run` would. */
export async function runStudy(
  study: Study,
  options: StudyOptions,
  job: Job<Progress>,
): Promise<StudyResult> {
  const kind = kindNamed(study?.kind)
  if (!kind) {
    const names = studyKinds.map(({ name }) => name)
    throw new InputError(`A study must be of the kind ${listOf(names, Infinity, 'or')}.`)
  }
  const driver = await drivers[`./${kind.name}/index.ts`]?.()
  if (driver) return driver[kind.name](study, options, job)

  const { threads, finished = [], shard } = options
  if (shard) {
    requireWhole('The number of shards', shard.count, 1, MOST_RUNS)
    requireWhole('The shard', shard.index, 1, shard.count)
  }
  const settings = settle({ ...study.options, threads })
  const isMine = ({ index }: { index: number }): boolean => inShard(index, shard)
  const pause = pauses(job.signal)
  const points = (await planWithPauses(study, pause)).points.filter(isMine)
  const runs = ownRuns(study, finished).filter(isMine)
  const refused: SkippedRun[] = []

  const left = points.filter(({ index }) => !runs.some((run) => run.index === index))
  for (const [place, point] of left.entries()) {
    await pause()
    const done = points.length - left.length + place
    const stage = `Run ${done + 1} of ${points.length}, ${point.label}`
    const report = (): void => job.report({ stage, fraction: done / points.length })
    report()
    try {
      const run = await studyRun(point, settings, { ...job, report })
      runs.push(run)
      job.report({ stage, fraction: (done + 1) / points.length, finished: run })
    } catch (error) {
      const { index, label } = point
      const reason = misfitReason(error)
      if (kind.needs?.(index)) throw new InputError(`${label}: ${reason}`)
      refused.push({ index, label, settings: point.settings, reason })
    }
  }
  if (!shard && runs.length === 0) throw new InputError(refused[0].reason)
  return { ...partialResult(study, runs, refused), ...(shard && { shard }) }
}
