import type { RunResult } from '@shared/results/schema'
import type { CodeComparison } from '@shared/studies/codes/result'
import type { StudyResult } from '@shared/studies/study'

export const REPORT_FORMATS = ['pdf', 'html', 'csv', 'json'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

/** Told apart by their `format`. */
export type Reportable = RunResult | StudyResult | CodeComparison

export interface ReportFile {
  /** A name to suggest, without a folder. */
  fileName: string
  mediaType: string
  base64: string
}
