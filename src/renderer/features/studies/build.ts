import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import type { Study } from '@shared/studies/study'
import { fieldReader } from '@renderer/forms/field-reader'
import type { StudyForm } from './form'
import { buildHeading, type Heading } from './heading-form'

export const scenarioOf = (study: Study): ScenarioSource | undefined =>
  study.kind === 'compare' ? undefined : study.scenario

/** The study that a form asks for, or what is wrong with each field. */
export function build<Kind extends Study, Fields>(
  form: StudyForm<Kind, Fields>,
  fields: Fields,
  heading: Heading,
  source: ScenarioSource,
): { study?: Study; errors: Record<string, string[]> } {
  const { read, errors } = fieldReader()
  const study = { ...form.build(fields, source, read), ...buildHeading(heading, read) }
  if (study.kind !== 'compare') read('scenario', () => parseScenario(source))
  // Every field would repeat the scenario's own problems.
  if (errors.scenario) return { errors: { scenario: ['The mission has problems. Mend them first.'] } }
  if (Object.keys(errors).length > 0) return { errors }
  // A copy, because a reactive proxy cannot be sent to main.
  return { study: JSON.parse(JSON.stringify(study)) as Study, errors }
}

/** Scenarios are compared in their parsed form, in which comments and layout are gone. */
export function questionOf(study: Study | undefined): string | undefined {
  return JSON.stringify(study, (key, value) => (key === 'scenario' ? parseScenario(value) : value))
}
