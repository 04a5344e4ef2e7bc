import type { z } from 'zod'
import { InputError } from '../errors/input-error'
import type { LocatedData, Path } from './document'

/** What the schema makes of a document, or an InputError with every problem at its key and line. */
export function validate<T>(document: LocatedData, schema: z.ZodType<T>): T {
  const result = schema.safeParse(document.data)
  if (result.success) return result.data
  throw new InputError(
    flatten(result.error.issues, []).map(({ path, message }) => ({
      line: document.lineOf(path),
      ...(path.length > 0 && { key: path.join('.') }),
      message,
    })),
  )
}

/** Of a key that takes several forms, reports on the form that the user began: the one of the right kind. */
function flatten(issues: z.core.$ZodIssue[], parent: Path): { path: Path; message: string }[] {
  return issues.flatMap((issue) => {
    const path = [...parent, ...issue.path]
    const forms = issue.code === 'invalid_union' ? issue.errors : []
    const begun = forms.find((form) => !form.some(isWrongKind))
    return begun ? flatten(begun, path) : [{ path, message: issue.message }]
  })
}

function isWrongKind({ path, code }: z.core.$ZodIssue): boolean {
  return path.length === 0 && code.startsWith('invalid_')
}
