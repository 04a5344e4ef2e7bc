import { computed, type ComputedRef, shallowRef, type ShallowRef } from 'vue'
import type { Progress } from '@shared/results/run'
import { backend } from './connect'

type Follower = (progress: Progress) => void

const followers = new Map<string, Follower>()

/** Passes main's progress on to whoever started the job. */
export function reportProgress(job: string, progress: Progress): void {
  followers.get(job)?.(progress)
}

export interface LatestJob {
  running: ComputedRef<boolean>
  progress: ShallowRef<Progress | undefined>
  /** Cancels the job before. Resolves to undefined if this one is cancelled or overtaken in turn, whatever its fate. */
  start<Result>(work: (job: string) => Promise<Result>, follow?: Follower): Promise<Result | undefined>
  cancel(): void
}

/** One job at a time in main, so that a late result never overwrites a newer one. */
export function latestJob(): LatestJob {
  const current = shallowRef<string>()
  const progress = shallowRef<Progress>()

  function forget(): void {
    followers.delete(current.value ?? '')
    current.value = progress.value = undefined
  }

  function cancel(): void {
    // If main cannot be told, the connection is gone, and the job with it.
    if (current.value)
      backend()
        .cancel(current.value)
        .catch(() => {})
    forget()
  }

  async function start<Result>(
    work: (job: string) => Promise<Result>,
    follow?: Follower,
  ): Promise<Result | undefined> {
    cancel()
    const job = (current.value = crypto.randomUUID())
    followers.set(job, (latest) => {
      progress.value = latest
      follow?.(latest)
    })
    try {
      const result = await work(job)
      return job === current.value ? result : undefined
    } catch (error) {
      if (job === current.value) throw error
      return undefined
    } finally {
      if (job === current.value) forget()
    }
  }

  return { running: computed(() => current.value !== undefined), progress, start, cancel }
}
