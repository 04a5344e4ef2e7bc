import type { StudyRun } from '@shared/results/run'
import type { StudyResult } from './result'

/** With the design that came nearest, where a search found none. */
export function runsOf(result: StudyResult): StudyRun[] {
  return result.kind === 'optimize' && result.nearest ? [...result.runs, result.nearest] : result.runs
}
