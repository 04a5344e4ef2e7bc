import { setImmediate } from 'node:timers/promises'
import type { Runner } from './job'

export interface Patience {
  /** How many milliseconds threads would have saved, by taking calls side by side, before they are given any. */
  waiting: number
  /** A call that takes longer holds up cancelling, so the later ones go to a thread even if they come singly. */
  call: number
}

export const PATIENCE: Record<'noThreads' | 'threadsRunning', Patience> = {
  /** A new thread loads in a fifth of a second, and needs a second more to become as fast as one that is at work. */
  noThreads: { waiting: 1200, call: 1000 },
  threadsRunning: { waiting: 250, call: 500 },
}

/**
 * The runner of one job. It does brief tasks on this thread, with a turn of the event loop before each, until threads
 * would pay. Calls that come one at a time gain nothing from threads, and start none.
 */
export function sparingThreads(onThreads: Runner, patience: () => Patience): Runner {
  let last: Promise<unknown> = Promise.resolve()
  let [queued, waited, threadsPay] = [0, 0, false]
  return async (task, subject, input, signal) => {
    if (!task.brief || threadsPay) return onThreads(task, subject, input, signal)
    queued++
    const turn = last.then(() => setImmediate())
    const here = turn.then(async () => {
      queued--
      signal?.throwIfAborted()
      if (threadsPay) return undefined
      const elapsed = stopwatch()
      const output = await task.run(subject, input)
      const taken = elapsed()
      waited += (taken * queued) / (queued + 1)
      const { waiting, call } = patience()
      threadsPay = (queued > 0 && waited >= waiting) || taken >= call
      return { output }
    })
    last = Promise.allSettled([here])
    const done = await here
    return done ? done.output : onThreads(task, subject, input, signal)
  }
}

/** In milliseconds, without the time spent waiting for a core: on a busy machine more threads would only slow the work. */
function stopwatch(): () => number {
  const [started, used] = [performance.now(), process.cpuUsage()]
  return () => Math.min(performance.now() - started, process.cpuUsage(used).user / 1000)
}
