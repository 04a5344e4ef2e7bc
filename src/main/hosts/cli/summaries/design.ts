import { describeEffort, figureTable } from '@shared/design/describe'
import type { DesignResult } from '@shared/design/result'
import { alignColumns, indent } from '../terminal/text'

/** `out` is where the code was written. */
export function designSummary(result: DesignResult, out: string | undefined): string[] {
  const { conclusion, figures, code, notes, rounds } = result
  const paragraphs = [
    [conclusion],
    figures.length > 0 ? indent(alignColumns(figureTable(figures))) : [],
    [...notes, ...(code?.cautions ?? [])],
    rounds > 0 ? [describeEffort(result)] : [],
    code ? [`Use it as ${out === undefined ? code.spec : `matrix:file=${out}`}`] : [],
  ]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1)
}
