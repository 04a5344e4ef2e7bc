import { describeProblem, InputError } from '@shared/base/errors/input-error'
import type { LocatedData } from '@shared/base/yaml/document'
import { help, limitLength, scalar } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { isGroup } from '@shared/base/yaml/section'
import { createCode } from '@shared/codes/catalogue/registry'
import { resolveCode } from './attachments'
import type { ScenarioSource } from './scenario'

export const code = scalar('a code, such as "hsiao:k=32"', (spec) =>
  createCode(limitLength(spec, LIMITS.codeSpecLength)),
).meta(
  help(
    'Code',
    'The error-correcting code, written family:key=value,…, as in the list of codes, or the name of a code file.',
    'hsiao:k=32',
  ),
)

/** The document as if the matrix in the file that its code names had been written out. */
export function expandCodeFile(
  document: LocatedData,
  attachments: ScenarioSource['attachments'],
): LocatedData {
  if (!isGroup(document.data)) return document
  const entries = Object.entries(document.data).map(([key, value]) => {
    if (key.toLowerCase() !== 'code' || typeof value !== 'string') return [key, value]
    try {
      return [key, resolveCode(value, attachments)]
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      const line = document.lineOf([key])
      throw new InputError(
        error.problems.map((problem) => ({ key: 'code', line, message: describeProblem(problem) })),
      )
    }
  })
  return { data: Object.fromEntries(entries), lineOf: (path) => document.lineOf(path) }
}
