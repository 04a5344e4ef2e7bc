import { InputError } from '@shared/base/errors/input-error'
import { stated } from '@shared/base/yaml/fields'
import { matrixSpec } from '../matrices/matrix-spec'
import { assemble } from './assemble'
import { MAX_CHARACTERS } from './limits'
import { LITERAL } from './literals'
import { type MatrixReport, reportOnMatrix } from './matrix-report'
import { hasEquations } from './parse-equation'
import { isAlist, readAlist } from './read-alist'
import { isCodeFileText, readCodeFile } from './read-code-file'
import { readEquations } from './read-equations'
import { readMasks } from './read-masks'
import { readRows } from './read-rows'
import { statementsOf, withoutComments } from './source-text'
import type { ImportOptions, MatrixForm, WrittenMatrix } from './written-matrix'

export type { ImportOptions }

/** Reads H in any form, or a code file, and reports on the code. Throws `InputError`, with a line if one is at fault. */
export function importMatrix(
  text: string,
  options: ImportOptions = {},
): { spec: string; report: MatrixReport } {
  const { spec, form, notes } = readMatrix(text, options)
  return { spec, report: reportOnMatrix(spec, form, notes) }
}

/** The same without the report. The code is called `usualName` unless the options or the file name it. */
export function readMatrix(
  text: string,
  given: ImportOptions,
  usualName?: string,
): { spec: string; form: MatrixForm; notes: string[]; guessedK?: number } {
  if (text.length > MAX_CHARACTERS)
    throw new InputError(
      `The file has ${text.length} characters; the limit for a matrix is ${MAX_CHARACTERS}.`,
    )
  const file = isCodeFileText(text) ? readCodeFile(text) : undefined
  const options = { ...file?.options, ...stated(given) }
  const [form, written] = file
    ? (['code-file', file.written] as const)
    : readAnyForm(withoutComments(text), options)
  const { matrix, inverted, notes, guessedK } = assemble(written, options)
  const { correct, detect, flag, name = file ? undefined : usualName } = options
  return { spec: matrixSpec({ matrix, inverted, correct, detect, flag, name }), form, notes, guessedK }
}

function readAnyForm(text: string, options: ImportOptions): [MatrixForm, WrittenMatrix] {
  if (isAlist(text)) return ['alist', readAlist(text)]
  const statements = statementsOf(text)
  const hasMasks = text.match(LITERAL)?.some((literal) => !/^1 ?'/.test(literal))
  if (hasEquations(statements) && !(hasMasks && text.includes('&')))
    return ['equations', readEquations(statements, options)]
  return hasMasks ? ['masks', readMasks(statements, options)] : ['rows', readRows(text)]
}
