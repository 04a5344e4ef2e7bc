import { ref, type Ref, shallowRef, type ShallowRef } from 'vue'
import type { StudyRun } from '@shared/results/run'
import { partialResult } from '@shared/studies/partial-result'
import type { Study, StudyResult } from '@shared/studies/study'
import { backend } from '@renderer/platform/connect'
import { type LatestJob, latestJob } from '@renderer/platform/latest-job'
import { messageOf } from '@renderer/state/messages'

export interface StudyWork extends Omit<LatestJob, 'start'> {
  /** Grows as runs finish, and keeps them whatever becomes of the job. */
  result: ShallowRef<StudyResult | undefined>
  /** Why the last job ended early. */
  failure: Ref<string | undefined>
  /** The result before stays until this study has a run to show. */
  start(study: Study): Promise<void>
  /** Makes only the runs that the result lacks. */
  resume(): Promise<void>
  show(result: StudyResult | undefined): void
}

export function studyWork(): StudyWork {
  const job = latestJob()
  const result = shallowRef<StudyResult>()
  const failure = ref<string>()

  async function run(study: Study, finished: StudyRun[]): Promise<void> {
    failure.value = undefined
    const runs = [...finished]
    function keep(one: StudyRun): void {
      runs.push(one)
      result.value = partialResult(study, runs)
    }
    try {
      const whole = await job.start(
        (name) => backend().study(name, study, { finished }),
        (progress) => progress.finished && keep(progress.finished),
      )
      if (whole) result.value = whole
    } catch (error) {
      failure.value = messageOf(error)
    }
  }

  function show(shown: StudyResult | undefined): void {
    job.cancel()
    failure.value = undefined
    result.value = shown
  }

  return {
    ...job,
    result,
    failure,
    show,
    start: (study) => run(study, []),
    resume: async () => result.value && run(result.value.study, result.value.runs),
  }
}
