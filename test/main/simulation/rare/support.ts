import { relativeHalfWidth } from '@shared/base/math/intervals'
import { refine } from '@main/simulation/rare/refine'
import { Survey } from '@main/simulation/rare/survey'
import { Category } from '@main/simulation/rare/tally'
import { inlineJob } from '../../../support/simulate'

/** The rare engine's survey of a mission, to a precision on `failure`, without the cost of its MTTF. */
export async function surveyOf(model, precision, seed = 1, budget = Infinity) {
  const workers = { ...inlineJob(), threads: 1 }
  const survey = await Survey.pilot(
    { model, seed, precision, workers, deadline: Infinity, report() {} },
    { laps: 1 },
  )
  const shortfall = () => (relativeHalfWidth(survey.estimates.under(Category.All)) / precision) ** 2
  await refine(survey, Category.All, shortfall, budget)
  return survey
}
