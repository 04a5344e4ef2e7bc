import { InputError } from '@shared/base/errors/input-error'
import type { RunResult } from '@shared/results/run'
import type { StudyResult } from '@shared/studies/result'

/** The bytes of a report file. All formats but PDF are text in UTF-8. */
export async function report(
  result: RunResult | StudyResult,
  format: 'pdf' | 'html' | 'csv' | 'json',
): Promise<Uint8Array> {
  if (!['scrubjay-result', 'scrubjay-study'].includes(result?.format))
    throw new InputError('A report needs the result of run or of runStudy.')
  const { writeReport } = await import('@main/reports/report')
  return Buffer.from(await writeReport(result, format))
}
