import type { StudyRun } from '@shared/results/run'
import type { ScenarioSource } from '@shared/scenario/scenario'
import type { StudyKind } from './common/kind'
import type { Plan, Planning } from './common/plan'
import type { Study, StudyResult } from './study'

type AnyKind = StudyKind<StudyResult>

export const studyKinds: readonly AnyKind[] = Object.values(
  import.meta.glob<AnyKind>('./*/index.ts', { eager: true, import: 'kind' }),
).sort((a, b) => a.order - b.order)

export function kindNamed(name: unknown): AnyKind | undefined {
  return studyKinds.find((kind) => kind.name === name)
}

/** Of a study or its result. */
export function kindOf({ kind }: Pick<Study, 'kind'>): AnyKind {
  return kindNamed(kind)!
}

/** The one scenario that all runs are made from, where there is one. */
export function scenarioOf(study: Study): ScenarioSource | undefined {
  return kindOf(study).base?.(study)
}

let last: { study: string; plan: Plan } | undefined

/**
 * Every run of a study, or an `InputError` that says what is wrong with it. A search finds its runs as it goes,
 * and plans none. The last plan is kept, since it is wanted again as each run ends.
 */
export function planStudy(study: Study): Plan {
  for (const steps = planning(study); ;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** As `planStudy`, for a thread that has other work. It awaits `pause` after each point, which may throw to stop it. */
export async function planWithPauses(study: Study, pause: () => Promise<void>): Promise<Plan> {
  for (const steps = planning(study); ; await pause()) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

function* planning(study: Study): Planning {
  const text = JSON.stringify(study)
  if (last?.study === text) return last.plan
  const made = kindOf(study).plan?.(JSON.parse(text)) ?? { points: [], skipped: [], notes: [] }
  const plan = 'next' in made ? yield* made : made
  last = { study: text, plan }
  return plan
}

/** With those that a search shows though it did not choose them. */
export function runsOf(result: StudyResult): StudyRun[] {
  return [...result.runs, ...(kindOf(result).search?.others(result) ?? [])]
}
