import { HOURS_PER_FIT } from '@shared/base/units/rate'
import type { RunResult } from '@shared/results/schema'

/** Failures that crowd into the start of a mission shorten the MTTF by less than this, while their chance is under a half. */
const FAR_SHORTER = 2

/** Engineers take the MTTF for 10⁹ h / FIT, which holds only at a steady rate of failure. */
export function ageingNotes({
  failure,
  fit,
  mttfHours,
  counts,
}: Pick<RunResult, 'failure' | 'fit' | 'mttfHours' | 'counts'>): string[] {
  // A result with counts shows no FIT of the first failure.
  if (counts || failure.high > 0.5 || fit.high === null || mttfHours.high === null) return []
  if (!(FAR_SHORTER * mttfHours.high * fit.high < HOURS_PER_FIT)) return []
  return [
    'The MTTF is far shorter than the FIT suggests. The FIT is the mean of the mission, and the rate of failure goes on rising after it, as lasting faults, wear or lost copies add up.',
  ]
}
