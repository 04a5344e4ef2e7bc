import { setImmediate } from 'node:timers/promises'
import type { Runner } from './job'

export interface Patience {
  /** For how many milliseconds in all calls may wait for each other, before threads take them side by side. */
  waiting: number
  /** A call that takes longer holds up cancelling, so the later ones go to a thread even if they come singly. */
  call: number
}

/** A thread takes about a quarter of a second to load, and as long again to compile what it runs most. */
const PATIENCE: Patience = { waiting: 500, call: 500 }

/**
 * The runner of one job. It does brief tasks on this thread, with a turn of the event loop before each, until threads
 * would pay. Calls that come one at a time gain nothing from threads, and start none.
 */
export function sparingThreads(onThreads: Runner, patience = PATIENCE): Runner {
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
      if (queued > 0) waited += taken
      threadsPay = (queued > 0 && waited >= patience.waiting) || taken >= patience.call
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
