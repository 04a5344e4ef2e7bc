import { InputError } from '@shared/base/errors/input-error'
import type { Task } from './jobs/job'
import type { Reply } from './jobs/pool'

const tasks = new Map(
  Object.values(
    import.meta.glob<Record<string, Task<unknown, unknown, unknown>>>('./**/tasks.ts', { eager: true }),
  )
    .flatMap((exported) => Object.values(exported))
    .map((task) => [task.name, task]),
)

export default async function work([name, subject, input]: [string, unknown, unknown]): Promise<Reply> {
  try {
    return { output: await tasks.get(name)!.run(subject, input) }
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems }
    throw error
  }
}
