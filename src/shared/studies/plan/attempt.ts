import { describeProblem, InputError } from '@shared/base/errors/input-error'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { setKeys } from '../common/set-keys'
import type { Plan, Point } from '../common/plan'

/** Adds to the plan the run with these settings, or the reason why there can be none. */
export function attempt(
  plan: Plan,
  source: ScenarioSource,
  label: string,
  settingsOf: () => Point['settings'],
): void {
  const index = plan.points.length + plan.skipped.length
  let settings = {}
  try {
    settings = settingsOf()
    plan.points.push({ index, label, settings, scenario: setKeys(source, settings) })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    plan.skipped.push({ index, label, settings, reason: error.problems.map(describeProblem).join(' ') })
  }
}
