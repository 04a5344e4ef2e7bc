import { countOf, formatCount } from '@shared/base/numbers/format'
import type { Conclusion, Exhibit, Presentation, TableExhibit } from '@shared/present/exhibits/presentation'
import { formatTargets } from '@shared/present/wording/result'
import type { StudyRun } from '@shared/results/run'
import { jointVerdict } from '@shared/results/verdict'
import { bothChances, capitalized, listOf, namesOf, runsTable, sentences } from '../present/cells'
import {
  cheapestBy,
  COST_WORDING,
  costNote,
  COSTS,
  costTable,
  DECODER_COSTS,
  formatCost,
  PART_COSTS,
} from '../present/costs'
import { sdcOfChosen, sdcOfMet } from '../present/sdc'
import { paretoPlot } from './plots'
import type { OptimizationResult } from './schema'

export function presentOptimization(result: OptimizationResult): Presentation {
  const { runs, nearest, minimized, tally } = result
  const shown = runs.length > 0 ? runs : nearest ? [nearest] : []
  const [across, up] = minimized.filter((name) => new Set(runs.map(({ cost }) => cost[name])).size > 1)
  const costs = COSTS.filter(
    (name) => minimized.includes(name) || name === 'price' || DECODER_COSTS.includes(name),
  )
  const exhibits: Exhibit[] = []
  if (shown.length > 0) {
    const title = runs.length > 0 ? 'The Pareto set' : 'The design that came nearest'
    exhibits.push({ ...costTable(shown, costs), title })
    if (up) exhibits.push({ kind: 'plot', plot: paretoPlot(runs, across, up) })
    exhibits.push(runsTable('Design', shown.map(withoutVerdict)))
  }
  if (tally.designs > 0) exhibits.push(tallyTable(result))
  return {
    title: 'Search for the cheapest design',
    conclusion: runs.length > 0 ? found(result) : notFound(result),
    exhibits,
    notes: shown.some(({ cost }) => PART_COSTS.some((name) => cost[name] !== undefined))
      ? [costNote(shown)]
      : [],
  }
}

/** The search has its own target, which need not be the scenario's. */
function withoutVerdict(run: StudyRun): StudyRun {
  return { ...run, target: undefined }
}

function goalOf(result: OptimizationResult): string {
  return `the target of ${formatTargets(searchTargets(result))}`
}

function found(result: OptimizationResult): Conclusion {
  const { runs, minimized, tally } = result
  const costs = listOf(minimized.map((name) => COST_WORDING[name].label.toLowerCase()))
  const leaders = minimized.map((name) => {
    const best = cheapestBy(runs, name)
    const who = best.length > 2 ? countOf(best.length, 'design') : namesOf(...best)
    return (
      best.length > 0 &&
      best.length < runs.length &&
      `${who} ${best.length > 1 ? 'share' : 'has'} the ${COST_WORDING[name].least}, ${formatCost(best[0], name)}. ${sdcOfChosen(best)}`
    )
  })
  const text =
    runs.length === 1
      ? `${namesOf(...runs)} meets ${goalOf(result)}, with ${bothChances(runs[0])}. No other design that is shown to meet it does better on ${costs}.`
      : sentences(
          `${countOf(runs.length, 'design')} meet ${goalOf(result)} and make the Pareto set for ${costs}.`,
          ...(leaders.some(Boolean) ? leaders : [sdcOfMet(runs)]),
        )
  const undecided = tally.outcomes.find(({ outcome }) => outcome === 'undecided')?.count
  const open =
    undecided !== undefined &&
    `The search left ${countOf(undecided, 'design')} undecided, which might do better.`
  return { tone: 'good', label: 'Target met', text: sentences(text, open) }
}

function notFound(result: OptimizationResult): Conclusion {
  const { obstacles, nearest } = result
  return {
    tone: 'bad',
    label: 'Target not met',
    text: sentences(
      `No design within the limits is shown to meet ${goalOf(result)}.`,
      nearest && `The nearest is ${namesOf(nearest)}, with ${bothChances(nearest)}.`,
      ...obstacles,
    ),
  }
}

function tallyTable({ tally }: OptimizationResult): TableExhibit {
  return {
    kind: 'table',
    title: `What became of the ${countOf(tally.designs, 'design')}`,
    columns: ['Outcome', 'Designs'],
    rows: tally.outcomes.map(({ outcome, count }) => [capitalized(outcome), formatCount(count)]),
  }
}

/** The targets that a search was held to. A result of version 0.1.0 has the SDC target only in its study. */
function searchTargets({ target, sdcTarget, study }: OptimizationResult): {
  failure: number
  sdc?: number
} {
  return { failure: target, sdc: sdcTarget ?? study.sdcTarget }
}

const NEAREST = 'This design came nearest, but is not shown to meet the targets of the search.'

/** The search has its own targets, which need not be the scenario's. */
export function judgedBySearch(result: OptimizationResult): StudyRun[] {
  const { runs, nearest } = result
  const { failure, sdc } = searchTargets(result)
  return [...runs, ...(nearest ? [{ ...nearest, notes: [NEAREST, ...nearest.notes] }] : [])].map((run) => ({
    ...run,
    target: { failure, sdc, verdict: jointVerdict(run, failure, sdc) },
  }))
}
