import { countOf, formatCount, formatPercent } from '@shared/base/numbers/format'
import type { MissionProblem } from '@shared/design/mission/problem'
import type { MissionCode } from '@shared/design/mission/spec'
import { MOST_PATTERNS, type WordStrikes } from '@shared/design/mission/strikes'
import type { Model } from '@main/simulation/model/model'
import type { Trial } from './trials'

export function decoderNote({ minimize }: MissionProblem, { table, unwritten }: MissionCode): string {
  if (minimize === 'sdc')
    return 'The decoder corrects single errors and no others, since each further correction would let more errors pass silently. So a strike that flips two bits of a word fails the mission, as with SEC-DED.'
  const more =
    unwritten > 0 ? ` It could correct ${formatCount(unwritten)} more, which a code spec cannot hold.` : ''
  if (table.length === 0) return `The decoder corrects single errors alone.${more}`
  return `The decoder corrects single errors and ${countOf(table.length, 'pattern')} of several bits. Each of those lets some other errors pass silently.${more}`
}

export const SCORE_OF_ZERO =
  'The search stopped at the first code that copes with every error that it weighs. It cannot tell such codes apart: what remains needs more faults to meet.'

/** What the runs include and the search's score does not. */
export function blindSpots(
  { scenario, sources, schedule, parts }: Model,
  { leftOut }: WordStrikes,
): string[] {
  const others = new Set(sources.map(({ kind }) => kind.name).filter((name) => name !== 'upset'))
  const ignored = [
    others.size > 0 && `faults other than upsets (${[...others].join(', ')})`,
    parts.some(({ part }) => (part.upsetDirection ?? 'both') !== 'both') && 'the direction of upsets',
    schedule.writes && 'writes that clear an error before it is read',
    schedule.reads && !scenario.workload?.writeBack && 'reads between two rewrites',
    leftOut > 0 &&
      `all but the ${formatCount(MOST_PATTERNS)} likeliest patterns of several bits (the rest are ${formatPercent(leftOut)} of them by rate)`,
  ].filter((text) => typeof text === 'string')
  return ignored.length > 0 ? [`The runs include what the search ignores: ${ignored.join('; ')}.`] : []
}

export function runNotes(trials: Trial[]): string[] {
  const named = (list: Trial[]): string => list.map(({ name }) => name).join(', ')
  const hurried = trials.filter(({ run }) => run.stoppedBy === 'time')
  const doomed = trials.filter(({ run }) => run.failure.value > 0.5)
  return [
    'The figures come from runs of the scenario with each code. They hold for its clusters and interleaving, with the bits of a word in this order along a row.',
    hurried.length > 0 && `These runs ended at their time limit, with wider intervals: ${named(hurried)}.`,
    doomed.length > 0 &&
      `Most missions fail with these codes: ${named(doomed)}. Only a first failure counts, so an early DUE hides later SDC.`,
  ].filter((text) => typeof text === 'string')
}
