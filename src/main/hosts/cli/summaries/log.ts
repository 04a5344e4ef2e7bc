import { logHeadline, logRows, partLines } from '@shared/present/beam-log'
import type { LogResult } from '@shared/radiation/beam-log/request'
import { alignColumns } from '../terminal/text'

export function logSummary(result: LogResult): string[] {
  const { warnings, notes, part } = result
  const paragraphs = [
    warnings.map((warning) => `Warning: ${warning}`),
    alignColumns(logRows(result)),
    notes,
    part ? partLines(part) : ['No part is given, because of the warning.'],
  ]
  return [logHeadline(result), ...paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []))]
}
