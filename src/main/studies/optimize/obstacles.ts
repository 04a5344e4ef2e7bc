import type { Probability } from '@shared/base/math/estimate'
import { formatPercent, formatProbability } from '@shared/base/numbers/format'
import { formatEstimate } from '@shared/base/numbers/format-estimate'
import { CAUSE_WORDING } from '@shared/present/wording/causes'
import { formatTarget } from '@shared/present/wording/result'
import type { StudyRun } from '@shared/results/run'
import { aChanceOf } from '@shared/studies/present/cells'
import { COST_WORDING } from '@shared/studies/present/costs'
import { brokenLimits, costTitle } from './costs'
import type { Request } from './request'
import { type Finding, type Found, labelOf, scrubbedAt, type ScrubbedDesign } from './search'
import { type Goal, shortfall } from './trial'

/** The trial whose upper ends lie least above the targets. */
export function nearestDesign(findings: Finding[], goal: Goal): ScrubbedDesign | undefined {
  const [nearest] = findings
    .flatMap(({ candidate, trials }) =>
      trials.map((trial) => ({ candidate, trial, by: shortfall(trial, goal) })),
    )
    .sort((a, b) => a.by - b.by)
  return nearest && scrubbedAt(nearest.candidate, nearest.trial.rung)
}

/** What the whole run of the nearest design shows. */
export function measuredObstacles(
  { failure, sdc, causes }: StudyRun,
  { target, sdcTarget = 1 }: Goal,
): string[] {
  const silent = `chance of SDC is ${formatEstimate(sdc, formatProbability)}, against a target of ${formatTarget(sdcTarget)}`
  if (failure.high <= target) {
    if (sdc.high <= sdcTarget)
      return ['The nearest design does meet the target, in a longer run than the search allows.']
    return [
      `The SDC target stands in the way. The nearest design meets the target on failure, but its ${silent}.`,
      whyUndecided(sdc, sdcTarget) ?? 'A code that detects more errors would help.',
    ]
  }
  // A cause stands in the way if it would miss the target alone. If none would, the largest is named.
  const enough = causes.filter(({ share }) => share.low * failure.low > target)
  return [
    whyUndecided(failure, target),
    ...(enough.length > 0 ? enough : causes.slice(0, 1)).map(({ cause, share }) => {
      const { phrase, advice } = CAUSE_WORDING[cause]
      return `In the nearest design, ${formatPercent(share.value)} of failures come from ${phrase}. ${advice}`
    }),
    sdc.low > sdcTarget ? `Its ${silent}.` : undefined,
  ].filter((sentence) => sentence !== undefined)
}

function whyUndecided({ low, bound }: Probability, target: number): string | undefined {
  if (low > target) return undefined
  return bound
    ? 'Too few failures of the nearest design were seen to show whether it meets the target.'
    : "The target lies within the nearest design's interval, so a finer precision may show that it is met."
}

/** Of the designs that meet the goal once the limits are lifted, names one that breaks the fewest. */
export function limitObstacles({ front, findings }: Found, { limits, scrub }: Request): string[] {
  const [least] = front
    .map((point) => {
      const { cost, rung } = point
      const breaches = brokenLimits(cost, limits).map((name) => {
        const { format } = COST_WORDING[name]
        return `${costTitle(name)} of ${format(cost[name]!)} where the limit is ${format(limits[name]!)}`
      })
      if (rung.hours < scrub.shortest) breaches.push('a shorter scrub period than is allowed')
      if (rung.hours > scrub.longest) breaches.push('a longer scrub period than is allowed')
      return { point, breaches }
    })
    .filter(({ breaches }) => breaches.length > 0)
    .sort((a, b) => a.breaches.length - b.breaches.length)
  if (!least) return []
  const { candidate, rung } = least.point
  const { trials } = findings.find((finding) => finding.candidate === candidate)!
  const { sdc } = trials.find((trial) => trial.rung.text === rung.text)!
  return [
    `The limits exclude designs that would do. One (${labelOf(least.point)}) meets the target, with ${least.breaches.join(' and ')}. Its trial showed ${aChanceOf('SDC', sdc)}.`,
  ]
}
