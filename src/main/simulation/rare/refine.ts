import { decodingCost, expectedRegions } from '../model/model'
import type { Stratum } from './plan'
import { screens } from './screen'
import type { Survey } from './survey'

/** What a figure that does not decide when a run stops may cost, in samples of a window with a short code. */
const SIDE_BUDGET = 20_000

/** The budget is of work and not of time, so that a run repeats exactly. */
export function sideBudget(precision: number): number {
  return SIDE_BUDGET * Math.min(4, (0.05 / precision) ** 2)
}

/** Samples until `shortfall`, the factor by which the variance is too large, is 1, or the budget is spent. */
export async function refine(
  survey: Survey,
  category: number,
  shortfall: () => number,
  budget: number,
): Promise<void> {
  const costs = survey.plan.strata.map((stratum) => costOf(survey, stratum))
  for (let left = budget; left > 0 && !survey.obstacle && shortfall() > 1;) {
    const counts = survey.samplesToGain(category, shortfall())
    const cost = counts.reduce((sum, count, stratum) => sum + count * costs[stratum], 0)
    if (
      cost === 0 ||
      !(await survey.take(counts.map((count) => Math.ceil(count * Math.min(1, left / cost)))))
    )
      return
    left -= cost
  }
}

/** Rough, from profiles: decoding costs about n, and a search for transient faults a few windows. */
function costOf({ plan }: Survey, stratum: Stratum): number {
  const { group, count, withTransients } = stratum
  const { model, regions, transient, until } = plan
  const decoding = decodingCost(model)
  if (group === 'windows') return decoding
  // A word may meet some faults for each of its bits before it is read.
  if (plan.brief) return 3 * decoding
  if (group === 'words') return decoding * (withTransients ? 5 : screens(plan, stratum) ? 1 : 0.3)
  const largeFaults = regions.reduce((sum, source) => sum + expectedRegions(source, 0, until), 0)
  return (2 + decoding) * (transient.length > 0 ? 3 : 1) * (count === 0 ? 1 + largeFaults / 16 : 1)
}
