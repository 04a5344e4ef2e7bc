import { formatPercent } from '@shared/base/numbers/format'
import type { StudyRun } from '@shared/results/run'
import { parseScenario } from '@shared/scenario/parse'
import type { Scenario } from '@shared/scenario/scenario'
import { present } from '@shared/studies/presentation'
import { listOf, sentences } from '@shared/studies/present/cells'
import type { StudyResult } from '@shared/studies/result'
import { runsOf } from '@shared/studies/runs-of'
import type { StudyKind } from '@shared/studies/study'
import { type Document, footerOf, list, paragraph, type Section, SIGN_OFF } from './document/model'
import { causeSection, causesOfRunsSection } from './sections/causes'
import { codeSection } from './sections/codes'
import { inputSection, inputTables, otherPartTables, sharedInputTables } from './sections/inputs'
import { methodSection } from './sections/method'
import { studyRecipe } from './sections/recipes'
import { reproduceSection } from './sections/reproduce'

const KINDS: Record<StudyKind, { name: string; method: string }> = {
  compare: {
    name: 'Trade study: comparison',
    method:
      'Each design is one run. One is called more reliable than another only if their intervals do not meet.',
  },
  sweep: {
    name: 'Trade study: sweep',
    method: 'Each point is one run. Nothing was computed between the points.',
  },
  sensitivity: {
    name: 'Trade study: sensitivity',
    method:
      'One run has the scenario as it stands, and each of the others has one input divided or multiplied.',
  },
  optimize: {
    name: 'Trade study: optimization',
    method:
      'Each design has the longest scrub period that was shown to meet the target. The Pareto set holds those that no other beats, by costing no more in every way and less in one.',
  },
}

/** The causes of more points than this are left to the CSV and JSON reports. */
const MOST_POINTS_EXPLAINED = 12

export function studyDocument(result: StudyResult, carried?: string): Document {
  const { title, conclusion, exhibits, notes } = present(result)
  const runs = runsOf(result)
  const scenarios = runs.map(({ scenario }) => parseScenario(scenario))
  const { study } = result
  const base = study.kind === 'compare' ? undefined : parseScenario(study.scenario)
  const specs = runs.map(({ code }) => code.spec)
  const method = methodSection(runs, base ? [base, ...scenarios] : scenarios)
  // A comparison's notes qualify its costs, so they stay on the page that quotes them.
  const noted =
    result.kind === 'compare' ? exhibits.findIndex(({ kind }) => kind === 'plot') : exhibits.length
  return {
    kind: KINDS[result.kind].name,
    title,
    lead: [...paragraph(study.description), { kind: 'callout', ...conclusion }],
    sections: [
      { heading: 'Results', blocks: [...exhibits.slice(0, noted), ...list(notes), ...exhibits.slice(noted)] },
      ...causes(result, runs),
      ...inputs(base, runs, scenarios),
      ...(specs.length > 0 ? [codeSection(specs)] : []),
      { ...method, blocks: [...paragraph(studyMethod(result, runs)), ...method.blocks] },
      SIGN_OFF,
      reproduceSection(studyRecipe(result), carried),
    ].filter(({ blocks }) => blocks.length > 0),
    footer: footerOf(result),
  }
}

function causes({ kind }: StudyResult, runs: StudyRun[]): Section[] {
  if (kind === 'sensitivity') return runs.filter(({ index }) => index === 0).flatMap(causeSection)
  if (kind !== 'sweep') return causesOfRunsSection(runs, 'Design')
  if (runs.length <= MOST_POINTS_EXPLAINED) return causesOfRunsSection(runs, 'Point')
  const seen = runs.filter(({ causes }) => causes.length > 0).sort((a, b) => a.failure.high - b.failure.high)
  return causesOfRunsSection(
    seen.filter((_, place) => place === 0 || place === seen.length - 1),
    'Point',
    'These are the least and the most likely to fail, of the points where failures were seen. The CSV report has the causes of every point.',
  )
}

/** A comparison has no `base` scenario. */
function inputs(base: Scenario | undefined, runs: StudyRun[], scenarios: Scenario[]): Section[] {
  if (!base) return runs.length > 0 ? [inputSection(sharedInputTables(scenarios))] : []
  const keys = [...new Set(runs.flatMap(({ settings }) => Object.keys(settings)))]
  const changed = keys.length > 0 && `The study changes ${listOf(keys, 12)}.`
  return [
    inputSection(
      [...inputTables(base), ...otherPartTables(base, scenarios)],
      sentences(`This is the scenario “${base.name}” as it stands.`, changed),
    ),
  ]
}

function studyMethod({ kind }: StudyResult, [first]: StudyRun[]): string {
  return sentences(
    KINDS[kind].method,
    'A target is met if the upper end of the 95 % interval meets it, and missed if the lower end lies above it. Where failure and SDC each have one, both must be met.',
    first &&
      `Every run has seed ${first.seed}, and aims at a precision of ±${formatPercent(first.precision)} on failure.`,
  )
}
