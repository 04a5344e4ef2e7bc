import { countOf, formatCount, formatProbability } from '@shared/base/numbers/format'
import { formatEstimate, formatInterval } from '@shared/base/numbers/format-estimate'
import type { DesignKind } from './request'
import type { DesignFigure, DesignResult, Measured } from './result'

export const DESIGN_KINDS: Record<DesignKind, { title: string; summary: string }> = {
  daec: { title: 'SEC-DED-DAEC', summary: 'correct adjacent pairs, and miscorrect the fewest other pairs' },
  sec: { title: 'SEC', summary: 'correct one bit, and detect the most pairs' },
  secded: { title: 'SEC-DED', summary: 'correct one bit, detect two, and detect the most triples' },
  s4ed: { title: 'SEC-DED-S4ED', summary: 'correct one bit, and detect two or any error in a 4-bit byte' },
  fuec: {
    title: 'Unequal error control',
    summary: 'correct and detect the errors that you name, area by area',
  },
  mission: {
    title: 'For a mission',
    summary: "fail least often under a scenario's clusters and interleaving",
  },
}

const ENDINGS = { done: '', rounds: ', as asked', time: ', until the time limit' }

export function describeEffort({ rounds, seed, stoppedBy }: DesignResult): string {
  return `Searched ${countOf(rounds, 'round')} with seed ${seed}${ENDINGS[stoppedBy]}.`
}

/** A heading, and a row for each figure, with a column for each code. */
export function figureTable(figures: readonly DesignFigure[]): string[][] {
  const names = [...new Set(figures.flatMap(({ rivals }) => rivals.map((rival) => rival.name)))]
  const rows = figures.map(({ name, ours, rivals }) => [
    name,
    formatMeasured(ours),
    ...names.map((wanted) => formatMeasured(rivals.find((rival) => rival.name === wanted))),
  ])
  return [['', 'This code', ...names], ...rows]
}

function formatMeasured(measured: Measured | undefined): string {
  if (!measured) return '–'
  const { value, low = 0, high, bound } = measured
  if (high === undefined) return Number.isInteger(value) ? formatCount(value) : formatProbability(value)
  const estimate = { value, low, high, bound }
  const figure = formatEstimate(estimate, formatProbability)
  return bound || low === high ? figure : `${figure} (${formatInterval(estimate, formatProbability)})`
}
