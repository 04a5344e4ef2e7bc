import { version } from '../../../../../package.json'
import { countOf } from '@shared/base/numbers/format'
import { stated } from '@shared/base/yaml/fields'
import type { StudyRun } from '@shared/results/run'
import { partialResult } from '@shared/studies/partial-result'
import { planStudy } from '@shared/studies/registry'
import { present } from '@shared/studies/presentation'
import type { StudyOptions, StudyResult } from '@shared/studies/result'
import { sameStudy } from '@shared/studies/same-study'
import { describeShard } from '@shared/studies/shard'
import type { Study } from '@shared/studies/study'
import { StudyStore } from '@main/documents/study-store'
import { studySummary } from '../summaries/study'
import { ExitStatus } from '../terminal/exit-status'
import type { Output } from '../terminal/output'
import { prepareReports } from './report-file'
import { followInTerminal, withService } from './session'
import type { StudyFlags } from './study-flags'

/**
 * Runs a study, or what is left of it, then prints, saves and reports it. `inputs` are the files that nothing may
 * replace, and `opened` is the result that the first of them holds, if it is a saved study.
 */
export async function conductStudy(
  given: Study,
  flags: StudyFlags,
  inputs: string[],
  output: Output,
  opened?: StudyResult,
): Promise<void> {
  const study = withOptions(given, flags)
  const { threads, shard = opened?.shard, fresh } = flags
  const source = opened && !fresh && sameStudy(opened.study, study) ? opened : undefined
  const resumes = source && !source.complete && describeShard(source.shard) === describeShard(shard)
  const savePath = flags.save ?? (resumes ? inputs[0] : undefined)
  const saveReports = await prepareReports(flags.report, [...inputs, ...(savePath ? [savePath] : [])], output)
  const store = savePath === undefined ? undefined : await StudyStore.open(savePath, study, shard)

  // Another version's result may be shown, but never joins the runs of this one.
  const earlier = [fresh ? undefined : store?.kept, source].flatMap((result) =>
    result && (!store || result.scrubjayVersion === version) ? result : [],
  )
  const done = shard ? undefined : earlier.find((result) => result.complete && !result.shard)
  if (done) output.tell('The saved study is finished, so nothing was run again.')
  const result =
    done ??
    (await work(study, { threads, shard, finished: earlier.flatMap(({ runs }) => runs) }, store, output))
  await deliver(result, store, saveReports, output)
}

/** The figures come first, so that a disk that has filled up meanwhile does not cost them. */
export async function deliver(
  result: StudyResult,
  store: StudyStore | undefined,
  saveReports: (result: StudyResult) => Promise<void>,
  output: Output,
): Promise<void> {
  const { shard, runs } = result
  const share = `Finished ${describeShard(shard)}: ${countOf(runs.length, 'run')}. Join the shards with "scrubjay merge".`
  output.result(result, shard ? [share] : studySummary(present(result)))
  if (store) {
    await store.save(result)
    output.tell(`Study saved to ${store.path}`)
  }
  await saveReports(result)
  if (result.kind === 'optimize' && runs.length === 0) {
    output.tell('scrubjay: No design is shown to meet the target.')
    process.exitCode = ExitStatus.TargetNotMet
  }
}

function withOptions(study: Study, { engine, precision, seed, timeLimit }: StudyFlags): Study {
  const options = { ...study.options, ...stated({ engine, precision, seed, timeLimitSeconds: timeLimit }) }
  return Object.keys(options).length > 0 ? { ...study, options } : study
}

async function work(
  study: Study,
  options: StudyOptions,
  store: StudyStore | undefined,
  output: Output,
): Promise<StudyResult> {
  // A long sweep takes seconds to plan. Until Ctrl-C is listened for, it still ends the process at once.
  planStudy(study)
  return withService(undefined, async (service) => {
    const run = (): Promise<StudyResult> =>
      followInTerminal(service, (job) => service.study(job, study, options))
    if (!store || study.kind === 'optimize') return run()

    const runs: StudyRun[] = [...(options.finished ?? [])]
    const soFar = (): StudyResult => ({ ...partialResult(study, runs), ...stated({ shard: options.shard }) })
    const count = (): string => countOf(soFar().runs.length, 'finished run')
    const warn = (error: unknown): void => output.tell(`scrubjay: ${(error as Error).message}`)
    if (runs.length > 0) output.tell(`Resuming with ${count()}.`)
    service.onProgress((_job, { finished }) => {
      if (!finished) return
      runs.push(finished)
      store.saveSoon(soFar, warn)
    })
    try {
      return await run()
    } catch (error) {
      const kept = (): void => output.tell(`${store.path} keeps ${count()}. The same command resumes.`)
      if (runs.length > 0) await store.save(soFar()).then(kept, warn)
      throw error
    }
  })
}
