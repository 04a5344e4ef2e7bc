import { proportion } from '@shared/base/math/intervals'
import { CAUSES } from '@shared/results/causes'
import { playMissions } from '@main/simulation/direct/batches'
import { expectedEvents } from '@main/simulation/model/model'
import { Category } from '@main/simulation/rare/tally'
import { modelOf } from '../../../support/simulate'
import { randomScenario } from './random-scenario'
import { surveyOf } from './support'

/** Heats a random scenario until the direct engine sees it fail often, and pairs the two engines' figures. */
export async function bothEngines(seed, events = 2e6, precision = 0.04) {
  let model
  for (let heat = 0.003, failure = 0; failure < 0.15; heat *= failure === 0 ? 3 : 1.4) {
    model = modelOf(randomScenario(seed, heat))
    const { due, sdc, missions } = playMissions(model, { seed: 0, first: 0, count: 40 })
    failure = (due + sdc) / missions
  }
  const count = Math.ceil(Math.min(30_000, Math.max(300, events / (20 + expectedEvents(model, 0, 100)))))
  const { due, sdc, byStep, byCause } = playMissions(model, { seed, first: 0, count })
  const { estimates, obstacle, plan } = await surveyOf(model, precision, seed, events / 50)
  if (obstacle) throw new Error(obstacle)
  const early = byStep.slice(0, 50).reduce((a, b) => a + b)
  const pairs = {
    failure: [estimates.under(Category.All), proportion(due + sdc, count)],
    due: [estimates.under(Category.Due), proportion(due, count)],
    sdc: [estimates.under(Category.Sdc), proportion(sdc, count)],
    halfway: [estimates.failureBy(49), proportion(early, count)],
    ...Object.fromEntries(
      CAUSES.map((cause, index) => [
        cause,
        [estimates.under(Category.FirstCause + index), proportion(byCause[index], count)],
      ]),
    ),
  }
  return { pairs, plan }
}
