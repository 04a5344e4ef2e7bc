// A large memory that is certain to fail may still take a million faults to do so, which is too many to play. Its
// first failure is found by surveying only the first part of the mission, as far as R takes to fall to nothing.
import { relativeHalfWidth } from '@shared/base/math/intervals'
import { CURVE_STEPS } from '../model/findings'
import { expectedEvents } from '../model/model'
import type { RunContext } from '../model/run-context'
import { halfWidth, hazardOf, integrate, powerOf } from './mttf'
import { refine, sideBudget } from './refine'
import { Survey } from './survey'
import { Category } from './tally'

/** Missions that fail within this many events are quickly played. */
const FEW_EVENTS = 2000
/** The hazards at the survey's end: the least that leaves nothing of R, that at which to aim, and the most. */
const [SPENT, AIM, OVERSHOT] = [7, 12, 40]
const MOST_PROBES = 30
const MOST_GROWTH = 30
const MOST_PARTS = 2 ** 80
const SIDE_BUDGETS = 5

/** A survey of the first of some equal parts of the mission, which it all but surely does not outlast. */
export async function surveyEarly(context: RunContext): Promise<Survey | undefined> {
  const { model, precision } = context
  let parts = 1
  while (parts < MOST_PARTS && expectedEvents(model, 0, model.scenario.mission.duration / parts) > FEW_EVENTS)
    parts *= 2
  if (parts === 1) return undefined

  /** Numbers of parts that are known to be too few, and too many. */
  let [few, many] = [0, Infinity]
  for (let probe = 0; probe < MOST_PROBES && parts > few && parts < many; probe++) {
    const survey = await Survey.pilot(context, { laps: 1, parts })
    if (performance.now() > context.deadline) break
    const hazard = holds(survey, precision) ? hazardOf(survey) : Infinity
    if (probe === 0 && hazard > 1) break
    if (hazard > OVERSHOT) few = parts
    else if (hazard < SPENT) many = parts
    else {
      const shortfall = (): number => (halfWidth(integrate(survey)) / precision) ** 2
      await refine(survey, Category.All, shortfall, SIDE_BUDGETS * sideBudget(precision))
      if (!holds(survey, precision)) break
      if (
        survey.estimates.hazards[CURVE_STEPS - 1].low > SPENT / 2 &&
        relativeHalfWidth(survey.estimates.under(Category.All)) < precision
      )
        return survey
      many = parts
    }
    const growth =
      hazard > OVERSHOT ? Infinity : Math.min(MOST_GROWTH, (AIM / hazard) ** (1 / powerOf(survey)))
    const next = Math.max(1, Math.min(many - 1, Math.round(parts / growth)))
    parts = next > few && growth < Infinity ? next : Math.round(Math.sqrt(few * many))
  }
  return undefined
}

function holds({ obstacle, estimates }: Survey, precision: number): boolean {
  if (obstacle) return false
  const { counts, modelError, spareError } = estimates
  return counts.module[CURVE_STEPS - 1].value < 0.8 && modelError + spareError < precision / 4
}
