import type { Progress } from '@shared/results/run'
import { createService, type Service } from '@main/service'

/** What every long call takes. None of it changes a figure. */
export interface JobOptions {
  /** Default: all cores. */
  threads?: number
  /** Aborting stops the work, and rejects with the signal's reason. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}

/** @internal */
export const JOB_OPTIONS = ['threads', 'signal', 'onProgress'] as const

/** One for all calls, which so find its threads warm. Idle threads do not keep the process alive. */
let shared: Service | undefined
let jobCount = 0

/** @internal */
export async function asJob<Result>(
  { signal, onProgress }: JobOptions,
  start: (service: Service, job: string) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted()
  const service = (shared ??= createService())
  const job = `library-${++jobCount}`
  const cancel = (): void => void service.cancel(job)
  // The caller gets copies, and may change them without touching a cache or a study in progress.
  const stopFollowing = service.onProgress((name, progress) => {
    if (name === job) onProgress?.(structuredClone(progress))
  })
  signal?.addEventListener('abort', cancel)
  try {
    return structuredClone(await start(service, job))
  } finally {
    stopFollowing()
    signal?.removeEventListener('abort', cancel)
    signal?.throwIfAborted()
  }
}
