/** One thing wrong with what the user gave. */
export interface Problem {
  /** What is wrong and what was expected, as a sentence. */
  message: string
  /** The dotted key at fault, such as `scrub.period` or `part.clusters.1.shape`. */
  key?: string
  line?: number
  file?: string
}

/** Bad input, as opposed to a defect of ours: hosts show its problems, and never a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError'
  readonly problems: Problem[]

  constructor(problems: string | Problem[]) {
    const list = typeof problems === 'string' ? [{ message: problems }] : problems
    super(list.map(describeProblem).join('\n'))
    this.problems = list
  }
}

export function describeProblem({ file, line, key, message }: Problem): string {
  const place = [file, line && `line ${line}`].filter(Boolean).join(', ')
  return [place, key, message].filter(Boolean).join(': ')
}

export function requireWhole(
  name: string,
  value: number,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): void {
  if (Number.isInteger(value) && value >= least && value <= most) return
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`
  throw new InputError(`${name} must be a whole number, ${range}, not ${value}.`)
}

/** Names `file` in any problem that `read` finds. */
export function inFile<T>(file: string | undefined, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.problems.map((problem) => ({ ...problem, file })))
      : error
  }
}
