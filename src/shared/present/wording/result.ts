import type { Estimate } from '@shared/base/math/estimate'
import { countOf, formatDuration, formatPercent, formatProbability } from '@shared/base/numbers/format'
import {
  detailOf,
  detailToTellApart,
  formatEstimate,
  formatInterval,
} from '@shared/base/numbers/format-estimate'
import { FIGURE_KEYS, type FigureKey, FIGURES } from '@shared/results/figures'
import { neverFails, type Verdict } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import { decidingTargets, failureTarget, type Judged, verdictsOf } from '@shared/results/verdict'
import { mainCause } from './causes'

/** One row of the table that the terminal, the report and the window share. */
export interface Figure {
  key: FigureKey
  label: string
  /** What the label stands for. */
  meaning: string
  value: string
  interval: string
}

export const VERDICT_LABELS: Record<Verdict, string> = {
  met: 'Target met',
  missed: 'Target missed',
  undecided: 'Target undecided',
}

const VERDICT_CLAUSES: Record<Verdict, (target: string) => string> = {
  met: (target) => `, which meets ${target}`,
  missed: (target) => `, which misses ${target}`,
  undecided: (target) => `; ${target} lies within the 95 % interval, so it is undecided`,
}

/** "Target met" or, where there is an SDC target, a label that says which: "SDC target missed". */
export function verdictLabel(run: Judged): string {
  if (!run.target) return 'No target stated'
  const { sdc, verdict } = run.target
  if (sdc === undefined) return VERDICT_LABELS[verdict]
  const [first, second] = decidingTargets(run)
  return `${second ? 'Both targets' : first === 'sdc' ? 'SDC target' : 'Failure target'} ${verdict}`
}

/** "0.01", "0.01 for failure and 1.0 × 10⁻⁶ for SDC" or "1.0 × 10⁻⁶ for SDC". */
export function formatTargets({ failure, sdc }: { failure: number; sdc?: number }): string {
  if (sdc === undefined) return formatTarget(failure)
  return `${failure < 1 ? `${formatTarget(failure)} for failure and ` : ''}${formatTarget(sdc)} for SDC`
}

export function figures(result: RunResult): Figure[] {
  return FIGURE_KEYS.map((key) => {
    const { label, meaning, format } = FIGURES[key]
    return {
      key,
      label,
      meaning,
      value: formatEstimate(result[key], format),
      interval: formatInterval(result[key], format),
      ...(key === 'mttfHours' && neverFails(result) && { value: '∞', interval: 'exact' }),
    }
  })
}

/** The chance of failure, whether it meets the target, and its main cause. */
export function headline(result: RunResult): string {
  return [outcome(result), mainCause(result)].filter(Boolean).join(' ')
}

/** The headline's start: a sentence on failure, and one on SDC if that has a target. */
export function outcome(result: Judged & Pick<RunResult, 'durationHours'>): string {
  const { failure, sdc, target, durationHours } = result
  const verdicts = verdictsOf(result)
  const judged = (figure: Estimate, name: string, most?: number, verdict?: Verdict): string =>
    chance(figure, most) + (verdict ? VERDICT_CLAUSES[verdict](`the ${name} of ${formatTarget(most!)}`) : '')
  const first = `The chance of failure in ${formatDuration(durationHours)} is ${judged(failure, 'target', failureTarget(target), verdicts.failure)}.`
  if (!verdicts.sdc) return first
  return `${first} The chance of SDC is ${judged(sdc, 'SDC target', target?.sdc, verdicts.sdc)}.`
}

/** A target is an input, so it keeps the digits that the user gave. */
export function formatTarget(target: number): string {
  return formatProbability(target, { extraDigits: extraDigitsOf(target) })
}

function extraDigitsOf(target: number): number {
  const digits = Number(target.toPrecision(6))
    .toExponential()
    .replace(/\.|e.*/g, '').length
  return Math.max(0, digits - 2)
}

/** One sentence: how much work stands behind the figures, and why it stopped. */
export function effort({ engine, missions, samples, seed, stoppedBy, precision }: RunResult): string {
  if (missions === 0 && !samples) return 'No mission had to be played.'
  const reason = {
    precision: `until the interval was within ±${formatPercent(precision)}`,
    missions: 'as asked',
    time: 'until the time limit',
  }[stoppedBy]
  const work = samples ? `took ${countOf(samples, 'sample')}` : `played ${countOf(missions, 'mission')}`
  return `The ${engine} engine ${work} with seed ${seed}, ${reason}.`
}

function chance(failure: Estimate, target?: number): string {
  const quoted = failure.bound === 'upper' ? (failure.high ?? 1) : failure.value
  const extraDigits = Math.max(
    // Rounded up to fewer digits than the target has, a bound that meets it could read as above it.
    failure.bound ? extraDigitsOf(target ?? 1) : (detailOf(failure, formatProbability).extraDigits ?? 0),
    detailToTellApart([quoted, target ?? quoted], formatProbability).extraDigits ?? 0,
  )
  if (failure.bound === 'upper') return `below ${formatProbability(quoted, { extraDigits, round: 'up' })}`
  // That every mission played has failed does not make failure certain.
  if (failure.bound || (quoted === 1 && failure.low < 1))
    return `above ${formatProbability(failure.low, { round: 'down' })}`
  return formatProbability(quoted, { extraDigits })
}

/** The cross-check as a table whose first row is its heading. Undefined where no formula applies. */
export function textbookTable({ textbook }: RunResult): string[][] | undefined {
  if (textbook.length === 0) return undefined
  return [
    ['Textbook cross-check', 'Failure', 'MTTF', 'Ignores here'],
    ...textbook.map(({ name, failure, mttfHours, ignores }) => [
      name,
      formatProbability(failure),
      mttfHours === undefined ? '–' : formatDuration(mttfHours),
      ignores.join(', ') || 'nothing of note',
    ]),
  ]
}
