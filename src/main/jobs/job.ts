/**
 * Work that any thread can do. Its subject is slow to prepare and shared by many calls, each with an input of its own.
 * Both, and the output, are plain data. A worker finds it by name among the exports of the files `tasks.ts`.
 */
export interface Task<Subject, Input, Output> {
  name: string
  /** A call takes some tens of milliseconds, so the thread that wants it may do it itself. */
  brief?: boolean
  run(subject: Subject, input: Input): Output | Promise<Output>
}

export function defineTask<Subject, Input, Output>(
  name: string,
  run: (subject: Subject, input: Input) => Output | Promise<Output>,
): Task<Subject, Input, Output> {
  return { name, run }
}

export const defineBriefTask: typeof defineTask = (name, run) => ({ name, run, brief: true })

/** Does one task, on whichever thread. Aborting stops it at once. */
export type Runner = <Subject, Input, Output>(
  task: Task<Subject, Input, Output>,
  subject: Subject,
  input: Input,
  signal?: AbortSignal,
) => Promise<Output>

export const onThisThread: Runner = async (task, subject, input) => task.run(subject, input)

/** What a long piece of work is given: somewhere to run, a way to be cancelled, and someone to tell. */
export interface Job<Report> {
  runner: Runner
  signal: AbortSignal
  report(progress: Report): void
}
