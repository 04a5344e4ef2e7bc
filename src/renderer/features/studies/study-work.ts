import { ref, type Ref, shallowRef, type ShallowRef } from 'vue'
import type { StudyRun } from '@shared/results/run'
import { partialResult } from '@shared/studies/partial-result'
import { planWithPauses } from '@shared/studies/registry'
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

/** Past this many, runs may end faster than their table can be drawn, and are shown in batches. */
const SHOWN_SINGLY = 50
const BATCH_MS = 500
const SLICE_MS = 10

/** The plan is wanted as soon as a run ends, and a long one made in one piece would hold the window up. */
function planAhead(study: Study): void {
  let resumed = performance.now()
  const pause = async (): Promise<void> => {
    if (performance.now() - resumed < SLICE_MS) return
    await new Promise((resolve) => setTimeout(resolve))
    resumed = performance.now()
  }
  // Main says what is wrong with a study.
  planWithPauses(study, pause).catch(() => {})
}

export function studyWork(): StudyWork {
  const job = latestJob()
  const result = shallowRef<StudyResult>()
  const failure = ref<string>()
  let batch: { timer: ReturnType<typeof setTimeout>; show(): void } | undefined

  function showBatch(): void {
    clearTimeout(batch?.timer)
    batch?.show()
    batch = undefined
  }

  function cancel(): void {
    showBatch()
    job.cancel()
  }

  async function run(study: Study, finished: StudyRun[]): Promise<void> {
    showBatch()
    planAhead(study)
    failure.value = undefined
    const runs = [...finished]
    const showRuns = (): void => void (result.value = partialResult(study, runs))
    function keep(one: StudyRun): void {
      runs.push(one)
      if (runs.length <= SHOWN_SINGLY) showRuns()
      else batch ??= { timer: setTimeout(showBatch, BATCH_MS), show: showRuns }
    }
    try {
      const whole = await job.start(
        (name) => backend().study(name, study, { finished }),
        (progress) => progress.finished && keep(progress.finished),
      )
      if (!whole) return
      showBatch()
      result.value = whole
    } catch (error) {
      showBatch()
      failure.value = messageOf(error)
    }
  }

  function show(shown: StudyResult | undefined): void {
    cancel()
    failure.value = undefined
    result.value = shown
  }

  return {
    ...job,
    cancel,
    result,
    failure,
    show,
    start: (study) => run(study, []),
    resume: async () => result.value && run(result.value.study, result.value.runs),
  }
}
