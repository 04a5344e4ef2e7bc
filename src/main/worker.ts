import { InputError } from '@shared/base/errors/input-error'
import type { Task } from './jobs/job'
import type { Reply } from './jobs/pool'

type Tasks = Record<string, Task<unknown, unknown, unknown>>

const tasks = new Map<string, Tasks[string]>()
const add = (exported: Tasks): void => Object.values(exported).forEach((task) => tasks.set(task.name, task))

// A run needs only the engines' tasks, and the others would double the time that a thread takes to start.
const ofEngines = import.meta.glob<Tasks>('./simulation/{rare,tables,direct}/tasks.ts', { eager: true })
const others = import.meta.glob<Tasks>(['./**/tasks.ts', '!./simulation/{rare,tables,direct}/tasks.ts'])
Object.values(ofEngines).forEach(add)

export default async function work([name, subject, input]: [string, unknown, unknown]): Promise<Reply> {
  if (!tasks.has(name)) for (const load of Object.values(others)) add(await load())
  try {
    return { output: await tasks.get(name)!.run(subject, input) }
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems }
    throw error
  }
}
