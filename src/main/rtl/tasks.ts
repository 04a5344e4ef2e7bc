import type { ImportOptions } from '@shared/codes/importers/common/written-matrix'
import { defineTask } from '@main/jobs/job'

// Yosys is loaded on first use, as it would slow the start of every thread.
export const elaborationTask = defineTask('elaborate', async (source: string, options: ImportOptions) =>
  (await import('./elaborate')).elaborate(source, options),
)
