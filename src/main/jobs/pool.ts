import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type Tinypool from 'tinypool'
import { InputError, type Problem } from '@shared/base/errors/input-error'
import type { Job, Runner } from './job'

/** The build puts it beside every chunk. */
export const BUILT_WORKER = join(fileURLToPath(import.meta.url), '../worker.js')
export const MOST_THREADS = 256
const IDLE_MILLISECONDS = 60_000
// With its default limits, V8 lets each worker's heap grow to four times what it holds before collecting.
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 16, maxOldGenerationSizeMb: 1024 }
const THREAD_ENDED = 'Terminating worker thread'
const OUT_OF_MEMORY = `The work needs more than the ${HEAP_LIMITS.maxOldGenerationSizeMb} MiB that a thread may use. Try a smaller memory or code, or fewer faults.`

/** An InputError travels as its problems, because an error loses its class between threads. */
export type Reply = { output: unknown } | { problems: Problem[] }

/** Worker threads, started when there is work for them. One that crashes fails its task and is replaced. */
export class Pool {
  private threads: Tinypool | undefined
  private unanswered = 0

  constructor(
    private readonly workerFile: string,
    private readonly mostThreads: number,
  ) {}

  get isRunning(): boolean {
    return this.threads !== undefined
  }

  readonly run: Runner = async ({ name }, subject, input, signal) => {
    const reply = await this.send([name, subject, input], signal)
    if ('problems' in reply) throw new InputError(reply.problems)
    return reply.output as never
  }

  async close(): Promise<void> {
    const { threads } = this
    this.threads = undefined
    await threads?.destroy()
  }

  private async send(call: unknown[], signal?: AbortSignal): Promise<Reply> {
    const threads = this.threads ?? (await this.start(signal))
    for (;;) {
      // Below its limit, Tinypool starts a thread for each task that finds none idle, even if others are starting.
      threads.options.maxThreads = Math.min(this.mostThreads, ++this.unanswered)
      try {
        return await threads.run(call, { signal })
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY')
          throw new InputError(OUT_OF_MEMORY)
        // If a task is cancelled just as it answers, Tinypool gives the next one to the thread that it is ending.
        const isLost = error instanceof Error && error.message === THREAD_ENDED
        if (!isLost || this.threads !== threads) throw error
      } finally {
        this.unanswered--
      }
    }
  }

  private async start(signal?: AbortSignal): Promise<Tinypool> {
    // Loaded here, since a quick run never needs it. Meanwhile the job may have ended, or another have come first.
    const { Tinypool } = await import('tinypool')
    signal?.throwIfAborted()
    if (this.threads) return this.threads
    const threads = new Tinypool({
      filename: pathToFileURL(this.workerFile).href,
      // A program that imports Scrubjay may have flags, such as --input-type, with which no thread can start.
      execArgv: [],
      minThreads: 1,
      maxThreads: this.mostThreads,
      idleTimeout: IDLE_MILLISECONDS,
      resourceLimits: HEAP_LIMITS,
      // With a limit, a thread that is slow to end on a busy machine would end the process too.
      terminateTimeout: 0,
    })
    // A thread that dies while idle has no task to fail. Unheard, its error would end the process.
    threads.on('error', () => {})
    return (this.threads = threads)
  }
}

/** For work outside a service that must be stoppable. The thread starts only if a task is given to it. */
export async function withOwnThread<T>(
  work: (job: Pick<Job<never>, 'runner' | 'signal'>) => Promise<T>,
): Promise<T> {
  const pool = new Pool(BUILT_WORKER, 1)
  try {
    return await work({ runner: pool.run, signal: new AbortController().signal })
  } finally {
    await pool.close()
  }
}
