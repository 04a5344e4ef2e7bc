// Targets and verdicts in words, for one target or several.
import type { Estimate } from '@shared/base/math/estimate'
import { formatProbability, type NumberFormat } from '@shared/base/numbers/format'
import { detailToTellApart } from '@shared/base/numbers/format-estimate'
import type { Verdict } from '@shared/results/run'
import {
  decidingTargets,
  hasOtherTargets,
  type Judged,
  RATE_TARGETS,
  restsOnThinCounts,
  statedKinds,
  type TargetKind,
  type Targets,
  verdictsOf,
} from '@shared/results/verdict'
import { formatAvailability, quoted, rateFormatFor, shortOfFull, significantDigits } from './rates'

const TARGET_NOUNS: Record<TargetKind, string> = {
  failure: 'failure',
  sdc: 'SDC',
  dueFit: 'DUE rate',
  sdcFit: 'SDC rate',
  availability: 'availability',
}

export const VERDICT_CLAUSES: Record<Verdict, (target: string) => string> = {
  met: (target) => `, which meets ${target}`,
  missed: (target) => `, which misses ${target}`,
  undecided: (target) => `; ${target} lies within the 95 % interval, so it is undecided`,
}

/** A target is an input, so it keeps the digits that the user gave. */
export function formatTarget(target: number): string {
  return formatProbability(target, { extraDigits: extraDigitsOf(target) })
}

export function extraDigitsOf(target: number): number {
  return Math.max(0, significantDigits(target) - 2)
}

/** "0.001", "2 a year", "100 FIT" or "99.999 %". */
export function formatTargetOn(kind: TargetKind, target: number): string {
  if (kind === 'failure' || kind === 'sdc') return formatTarget(target)
  if (kind === 'availability') return `${Number((100 * target).toPrecision(15))} %`
  const format = rateFormatFor(target)
  const exact = format(target, { extraDigits: 3 })
  return exact.includes('×') ? exact.replace(/(\.\d+?)0+ ×/, '$1 ×') : exact
}

/** "0.01", "0.01 for failure and 1.0 × 10⁻⁶ for SDC" or "2 a year for DUE rate". */
export function formatTargets(targets: Targets): string {
  if (!hasOtherTargets(targets)) return formatTarget(targets.failure)
  return inWords(
    statedKinds(targets).map((kind) => `${formatTargetOn(kind, targets[kind]!)} for ${TARGET_NOUNS[kind]}`),
  )
}

/** "Failure at most 0.01, and availability at least 99.9 %". */
export function describeTargets(targets: Targets | undefined): string {
  const limits = statedKinds(targets).map(
    (kind) =>
      `${TARGET_NOUNS[kind]} at ${kind === 'availability' ? 'least' : 'most'} ${formatTargetOn(kind, targets![kind]!)}`,
  )
  return upperFirst(limits.join(', and ')) || 'None'
}

/** What decides the verdict: "SDC", or "failure and availability". Empty where failure has the only target. */
export function decidingNouns(run: Judged): string {
  return hasOtherTargets(run.target) ? inWords(decidingTargets(run).map((kind) => TARGET_NOUNS[kind])) : ''
}

/** "target", "SDC target", "both targets", "all targets" or "DUE rate and availability targets". */
export function decidingSubject(run: Judged): string {
  if (!hasOtherTargets(run.target)) return 'target'
  const { length } = decidingTargets(run)
  if (length === 1) return `${decidingNouns(run)} target`
  if (length < statedKinds(run.target).length) return `${decidingNouns(run)} targets`
  return `${length === 2 ? 'both' : 'all'} targets`
}

/** "Target met" or, where other figures than failure have one, a label that says which: "SDC target missed". */
export function verdictLabel(run: Judged): string {
  return run.target ? `${upperFirst(decidingSubject(run))} ${run.target.verdict}` : 'No target stated'
}

/** A sentence for each target on a rate or on availability. */
export function rateVerdicts(run: Judged): string[] {
  const verdicts = verdictsOf(run)
  return RATE_TARGETS.flatMap((kind) => {
    const target = run.target?.[kind]
    if (target === undefined) return []
    const [figure, format, level]: [Estimate | undefined, NumberFormat, number] =
      kind === 'availability'
        ? [run.downShare && shortOfFull(run.downShare), formatAvailability, target - 1]
        : [run[kind], rateFormatFor(target), target]
    if (!figure) return []
    const shown = figure.bound === 'upper' ? figure.high! : figure.value
    const amount = quoted(figure, format, detailToTellApart([shown, level], format))
    const named = `the target of ${formatTargetOn(kind, target)}`
    const clause =
      verdicts[kind] === 'undecided' && restsOnThinCounts(run, kind)
        ? `, but too few errors were counted in the time to judge ${named}`
        : VERDICT_CLAUSES[verdicts[kind]!](named)
    return `The ${TARGET_NOUNS[kind]} is ${amount}${clause}.`
  })
}

function inWords(items: string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`
}

function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
