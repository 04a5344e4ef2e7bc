import type { Progress } from '@shared/results/run'
import { useCodeDesignStore } from '@renderer/features/codes/design/store'
import { useCodesViewStore } from '@renderer/features/codes/state/view'
import { useStudiesStore } from '@renderer/features/studies/store'
import { useRunStore } from '@renderer/state/run'
import { useViewStore } from '@renderer/state/view'

/** The mission's run, a study or the search for a code. */
interface Work {
  readonly runnable: boolean
  readonly running: boolean
  readonly progress: Progress | undefined
  start(): Promise<void>
  cancel(): void
}

/** What Run starts. */
export function workInView(): Work {
  const { active } = useViewStore()
  if (active === 'studies') return useStudiesStore().current
  return active === 'codes' && useCodesViewStore().tab === 'design' ? useCodeDesignStore() : useRunStore()
}

/** To start a study or a search over would throw away what it has done. */
export function canRun(): boolean {
  const work = workInView()
  return work.runnable && (!work.running || work === useRunStore())
}

/** What the status bar follows and Cancel stops: the work in view, or else any other that is under way. */
export function workUnderWay(): { name: 'run' | 'study' | 'search'; work: Work } | undefined {
  const underWay = [
    { name: 'run' as const, work: useRunStore() },
    ...Object.values(useStudiesStore().tabs).map((work) => ({ name: 'study' as const, work })),
    { name: 'search' as const, work: useCodeDesignStore() },
  ].filter(({ work }) => work.running)
  return underWay.find(({ work }) => work === workInView()) ?? underWay[0]
}
