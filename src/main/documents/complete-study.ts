import { version } from '../../../package.json'
import { countOf } from '@shared/base/numbers/format'
import { stated } from '@shared/base/yaml/fields'
import type { StudyRun } from '@shared/results/run'
import { describeShard, type StudyOptions } from '@shared/studies/common/plan'
import { partialResult } from '@shared/studies/partial-result'
import { kindOf, planWithPauses } from '@shared/studies/registry'
import { sameStudy } from '@shared/studies/same-study'
import type { Study, StudyResult } from '@shared/studies/study'
import { pauses } from '@main/jobs/pauses'
import { StudyStore } from './study-store'

export interface StudyRequest extends Pick<StudyOptions, 'threads' | 'shard'> {
  study: Study
  /** The file to keep it in, and to resume it from. */
  save?: string
  /** Make every run again, even those that are saved. */
  fresh?: boolean
  /** The saved study that it was read from. */
  opened?: { path: string; result: StudyResult }
}

export interface StudyHost {
  run(study: Study, options: StudyOptions, onFinished: (run: StudyRun) => void): Promise<StudyResult>
  tell(message: string): void
  warn(error: unknown): void
}

/** An opened shard stays that shard, and unfinished work goes on in the file that holds it. */
export function resuming(request: StudyRequest): StudyRequest {
  const { study, fresh, shard = request.opened?.result.shard } = request
  const opened =
    request.opened && !fresh && sameStudy(request.opened.result.study, study) ? request.opened : undefined
  const resumes =
    opened && !opened.result.complete && describeShard(opened.result.shard) === describeShard(shard)
  return { ...request, shard, opened, save: request.save ?? (resumes ? opened.path : undefined) }
}

/** Makes the runs that are still lacking, of a request that `resuming` gave. The caller saves the whole result. */
export async function completeStudy(
  { study, threads, shard, save, fresh, opened }: StudyRequest,
  host: StudyHost,
): Promise<{ result: StudyResult; store?: StudyStore }> {
  const store = save === undefined ? undefined : await StudyStore.open(save, study, shard)
  // Another version's result may be shown, but never joins the runs of this one.
  const earlier = [fresh ? undefined : store?.kept, opened?.result].flatMap((result) =>
    result && (!store || result.scrubjayVersion === version) ? result : [],
  )
  const done = shard ? undefined : earlier.find((result) => result.complete && !result.shard)
  if (done) host.tell('The saved study is finished, so nothing was run again.')
  const options = { threads, shard, finished: earlier.flatMap(({ runs }) => runs) }
  return { result: done ?? (await runSaving(study, options, store, host)), store }
}

async function runSaving(
  study: Study,
  options: StudyOptions,
  store: StudyStore | undefined,
  { run, tell, warn }: StudyHost,
): Promise<StudyResult> {
  // Counting the finished runs needs the plan, and would make it in one piece.
  await planWithPauses(study, pauses())
  if (!store || kindOf(study).search) return run(study, options, () => {})

  const runs = [...(options.finished ?? [])]
  const soFar = (): StudyResult => ({ ...partialResult(study, runs), ...stated({ shard: options.shard }) })
  const count = (): string => countOf(soFar().runs.length, 'finished run')
  if (runs.length > 0) tell(`Resuming with ${count()}.`)
  try {
    return await run(study, options, (finished) => {
      runs.push(finished)
      store.saveSoon(soFar, warn)
    })
  } catch (error) {
    const kept = (): void => tell(`${store.path} keeps ${count()}. The same command resumes.`)
    if (runs.length > 0) await store.save(soFar()).then(kept, warn)
    throw error
  }
}
