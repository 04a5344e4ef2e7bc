import { z } from 'zod'
import { readDocument } from '@shared/base/yaml/document'
import { choice, list, stated, text } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import { validate } from '@shared/base/yaml/validate'
import { namesFormat, refuseNewerVersion, version } from '@shared/base/yaml/version'
import { FLAG_RULES } from '../families/matrix/design'
import { MAX_ROWS } from '../linear/parity-check'
import { CODE_FILE } from '../matrices/write-code-file'
import { commonWidth, type ImportOptions, refuseLine, type WrittenMatrix } from './common/written-matrix'
import { readRow } from './read-rows'

/** Tells a code file from other text, even if it has mistakes. */
export function isCodeFileText(text: string): boolean {
  return namesFormat(text, CODE_FILE.format)
}

export function readCodeFile(source: string): { written: WrittenMatrix; options: ImportOptions } {
  const document = readDocument(source)
  refuseNewerVersion(document)
  const value = text(LIMITS.codeSpecLength)
  const schema = section({
    format: choice(CODE_FILE.format),
    version,
    name: value.optional(),
    rows: list(value, 'rows of 0 and 1', MAX_ROWS),
    checks: value.optional(),
    inverted: value.optional(),
    correct: value.optional(),
    detect: value.optional(),
    flag: choice(...FLAG_RULES).optional(),
    provenance: z.unknown().optional(),
  })
  const { rows: texts, name, checks, inverted, correct, detect, flag } = validate(document, schema)
  const rows = texts.map((text, row) => {
    const line = document.lineOf(['rows', row])
    return readRow({ text, line })[0] ?? refuseLine(line, `Row ${row + 1} is empty.`)
  })
  const width = commonWidth(rows, 'entries')
  return {
    written: { rows, width, covers: 'word' },
    options: stated({ n: width, name, checks, inverted, correct, detect, flag }),
  }
}
