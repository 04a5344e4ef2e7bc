import { InputError, requireWhole } from '@shared/base/errors/input-error'
import type { Progress } from '@shared/results/run'
import { misfitReason } from '@shared/scenario/swap-code'
import { partialResult } from '@shared/studies/partial-result'
import { planStudy } from '@shared/studies/registry'
import type { SkippedRun, StudyOptions, StudyResult } from '@shared/studies/result'
import { ownRuns } from '@shared/studies/same-study'
import { inShard } from '@shared/studies/shard'
import type { Study } from '@shared/studies/study'
import { MOST_RUNS } from '@shared/studies/common/values'
import type { Job } from '@main/jobs/job'
import { settle } from '@main/simulation/options'
import { optimize } from './optimize'
import { studyRun } from './study-run'

function checkKindAndShard(study: Study, { shard }: StudyOptions): void {
  if (!['compare', 'sweep', 'sensitivity', 'optimize'].includes(study?.kind))
    throw new InputError('A study must be of the kind compare, sweep, sensitivity or optimize.')
  if (!shard) return
  if (study.kind === 'optimize')
    throw new InputError(
      'An optimization cannot be split into shards: each of its runs depends on those before.',
    )
  requireWhole('The number of shards', shard.count, 1, MOST_RUNS)
  requireWhole('The shard', shard.index, 1, shard.count)
}

/** Makes the runs one after another, each with all threads and the study's seed, exactly as `run` would. */
export async function runStudy(
  study: Study,
  options: StudyOptions,
  job: Job<Progress>,
): Promise<StudyResult> {
  checkKindAndShard(study, options)
  if (study.kind === 'optimize') return optimize(study, options, job)
  const { threads, finished = [], shard } = options
  const settings = settle({ ...study.options, threads })
  const isMine = ({ index }: { index: number }): boolean => inShard(index, shard)
  const points = planStudy(study).points.filter(isMine)
  const runs = ownRuns(study, finished).filter(isMine)
  const refused: SkippedRun[] = []

  const left = points.filter(({ index }) => !runs.some((run) => run.index === index))
  for (const [place, point] of left.entries()) {
    job.signal.throwIfAborted()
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
      const needed = study.kind === 'compare' || (study.kind === 'sensitivity' && index === 0)
      if (needed) throw new InputError(`${label}: ${reason}`)
      refused.push({ index, label, settings: point.settings, reason })
    }
  }
  if (!shard && runs.length === 0) throw new InputError(refused[0].reason)
  return { ...partialResult(study, runs, refused), ...(shard && { shard }) }
}
