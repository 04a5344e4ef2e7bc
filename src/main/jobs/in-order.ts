import type { Runner, Task } from './job'

export interface Workers {
  runner: Runner
  threads: number
  signal: AbortSignal
}

/** How far, in tasks per thread, the others may run ahead of a slow task. */
const LEAD = 4
/** How long tasks that are no longer wanted may take to finish, which spares their warmed-up threads. */
const GRACE_MILLISECONDS = 200
export const LONGEST_TIMER = 2 ** 31 - 1

/**
 * Runs tasks side by side, and yields their outputs in the order of the inputs. A caller that merges them
 * and decides when to stop therefore gets the same figures on any number of threads. At `deadline`, on the
 * clock of `performance.now()`, the outputs just end.
 */
export async function* inOrder<Subject, Input, Output>(
  { runner, threads, signal }: Workers,
  task: Task<Subject, Input, Output>,
  subject: Subject,
  inputs: Iterable<Input>,
  deadline = Infinity,
): AsyncGenerator<Output> {
  signal.throwIfAborted()
  const waiting = inputs[Symbol.iterator]()
  const outputs: Promise<Output>[] = []
  const running = new Set<AbortController>()
  let wanted = true
  const stop = (): void => {
    wanted = false
    running.forEach((call) => call.abort())
  }
  const fill = (): void => {
    while (
      wanted &&
      running.size < threads &&
      outputs.length < LEAD * threads &&
      performance.now() < deadline
    ) {
      const next = waiting.next()
      if (next.done) return
      const call = new AbortController()
      running.add(call)
      const output = runner(task, subject, next.value, call.signal).finally(() => running.delete(call))
      output.then(fill, () => (wanted = false))
      outputs.push(output)
    }
  }
  signal.addEventListener('abort', stop)
  const timer = setTimeout(
    stop,
    Math.min(Math.max(0, deadline - performance.now()) + GRACE_MILLISECONDS, LONGEST_TIMER),
  )
  try {
    for (fill(); outputs.length > 0; fill()) {
      const output = await outputs[0]
      outputs.shift()
      yield output
    }
  } catch (error) {
    if (!(error instanceof Error && error.name === 'AbortError')) throw error
  } finally {
    wanted = false
    clearTimeout(timer)
    const grace = setTimeout(stop, GRACE_MILLISECONDS)
    await Promise.allSettled(outputs)
    clearTimeout(grace)
    signal.removeEventListener('abort', stop)
  }
  signal.throwIfAborted()
}
