import type { Study } from './study'
import { planComparison } from './compare/plan'
import type { Plan } from './common/plan'
import { planSensitivity } from './sensitivity/plan'
import { planSweep } from './sweep/plan'

let last: { study: string; plan: Plan } | undefined

/**
 * Every run of a study, or an `InputError` that says what is wrong with it. An optimization finds its runs as it goes,
 * and plans none. The last plan is kept, since it is wanted again as each run ends.
 */
export function planStudy(study: Study): Plan {
  const text = JSON.stringify(study)
  if (last?.study !== text) last = { study: text, plan: makePlan(JSON.parse(text)) }
  return last.plan
}

function makePlan(study: Study): Plan {
  if (study.kind === 'compare') return planComparison(study)
  if (study.kind === 'sweep') return planSweep(study)
  if (study.kind === 'sensitivity') return planSensitivity(study)
  return { points: [], skipped: [], notes: [] }
}
