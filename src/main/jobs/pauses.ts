import { setImmediate } from 'node:timers/promises'

const SLICE_MILLISECONDS = 15

/** For a long loop of short steps to await: now and then it lets the host answer, and it throws once cancelled. */
export function pauses(signal?: AbortSignal): () => Promise<void> {
  let resumed = performance.now()
  return async () => {
    if (performance.now() - resumed > SLICE_MILLISECONDS) {
      await setImmediate()
      resumed = performance.now()
    }
    signal?.throwIfAborted()
  }
}
