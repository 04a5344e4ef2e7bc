import { formatDuration, formatProbability } from '@shared/base/numbers/format'
import type { RunResult } from '@shared/results/run'

/** The cross-check as a table whose first row is its heading. Undefined where no formula applies. */
export function textbookTable({ textbook }: RunResult): string[][] | undefined {
  if (textbook.length === 0) return undefined
  return [
    ['Textbook cross-check', 'Failure', 'MTTF', 'Ignores here'],
    ...textbook.map(({ name, failure, mttfHours, ignores }) => [
      name,
      formatProbability(failure),
      mttfHours === undefined ? '–' : formatDuration(mttfHours),
      ignores.join(', ') || 'nothing of note',
    ]),
  ]
}
