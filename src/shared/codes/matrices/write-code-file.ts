import { Document } from 'yaml'
import { range } from '@shared/base/math/combinations'
import { formatAreaErrors } from '../areas/area-errors-text'
import { families } from '../catalogue/registry'
import { parseSpec } from '../contract/spec'
import { formatBitList } from '../families/matrix/bit-list'
import { type MatrixText, readMatrixDesign } from '../families/matrix/design'
import type { ParityCheck } from '../linear/parity-check'

export const CODE_FILE = { format: 'scrubjay-code', version: 1 } as const

/** Where a code came from, for people to read: a sentence, or named facts. */
export type Provenance = string | Record<string, string | number | boolean | undefined>

/** The YAML of a code file, for a spec that `matrixSpec` made. */
export function codeFileText(spec: string, provenance?: Provenance): string {
  const text: MatrixText = parseSpec(spec, families).values
  const { matrix, inverted, control } = readMatrixDesign(text)
  const document = new Document({
    ...CODE_FILE,
    name: text.name,
    rows: matrixRows(matrix),
    checks: formatBitList(matrix.checkPositions),
    inverted: inverted.length > 0 ? formatBitList(inverted) : undefined,
    correct: formatAreaErrors(control.correct),
    detect: text.detect,
    flag: text.flag === 'even' ? text.flag : undefined,
    provenance,
  })
  const n = matrix.columns.length
  document.commentBefore = ` A (${n},${n - matrix.checkPositions.length}) code. The rows are its parity-check matrix, with bit 0 on the left.`
  return document.toString({ lineWidth: 0 })
}

/** H as zeros and ones, with bit 0 on the left. */
export function matrixRows({ columns, checkPositions }: ParityCheck): string[] {
  return range(checkPositions.length).map((row) => columns.map((column) => (column >>> row) & 1).join(''))
}
