import { InputError } from '@shared/base/errors/input-error'
import { Mission } from '../direct/mission'
import { expectedEvents, type Model } from '../model/model'
import { planFor } from '../rare/batches'
import { findFailure } from '../rare/find-failure'
import { failureOf, type History, missionOfRun } from './history'

/** Budgets in faults drawn: a glance for a mission that fails by itself, and the last resort. */
const GLANCE = 100_000
const SEARCH = 5_000_000
const WORK_PER_MISSION = 20
const PLANTINGS = 3

/** A history that fails when it is played. Each `index` gives another. */
export function forcedHistory(model: Model, seed: number, index: number): History {
  const first = missionOfRun(model, seed, (index * SEARCH) / WORK_PER_MISSION)
  const [one, other] = [() => plant(first, index), () => searchMissions(first, SEARCH)]
  // Where the rare engine does not hold, its failures need not be typical.
  const found =
    searchMissions(first, GLANCE) ??
    (planFor(model, { laps: 1 }).obstacle ? (other() ?? one()) : (one() ?? other()))
  if (found) return { ...found, forced: true }
  throw new InputError(
    'The search found no history that fails. That does not prove that none exists: the Results tab has the chance.',
  )
}

function searchMissions(first: History, budget: number): History | undefined {
  const { model, until } = first
  const mission = new Mission(model, until)
  if (expectedEvents(model, 0, until) === 0) return undefined
  for (let tried = 0; mission.work + tried * WORK_PER_MISSION < budget; tried++) {
    const history = { ...first, index: first.index + tried }
    if (failureOf(history, mission)) return history
  }
  return undefined
}

function plant(first: History, index: number): History | undefined {
  const { model, seed } = first
  const { duration } = model.scenario.mission
  // The failure may come at any time, so a mission too busy to play to its end loses its other faults.
  const stage: History =
    first.until < duration
      ? { ...first, model: { ...model, sources: [], regionSources: [] }, until: duration, bare: true }
      : first
  for (let attempt = 0; attempt < PLANTINGS; attempt++) {
    const planted = findFailure(model, seed, index * PLANTINGS + attempt)
    if (!planted) return undefined
    if (failureOf({ ...stage, planted })) return { ...stage, planted }
  }
  return undefined
}
