import { InputError } from './input-error'

/** Names `file` in any problem that `read` finds. */
export function inFile<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.problems.map((problem) => ({ ...problem, file })))
      : error
  }
}
