import { drawPoisson } from '@shared/base/math/poisson'
import type { Random } from '@shared/base/math/random'
import { asLineIsRead, lineOf } from '../fate/line-fate'
import { compareFailures, type ExtraRead, type Failure, fateOf } from '../fate/word-fate'
import { byArrival, type Fault, inWord, isTransient } from '../faults/fault'
import { drawTime } from '../time/intensity'
import { drawEvents, type Exposure, exposureOf } from './events'
import type { Plan } from './plan'

/** The lasting and large faults of any word. */
export type Context = (word: number) => readonly Fault[]
export const NO_CONTEXT: Context = () => []

/** One word from a rewrite to the next. `weight` is how many such windows of the word it stands for. */
export interface Window {
  start: number
  end: number
  weight: number
}

/**
 * Picks the window of a word that a time between `from` and `to` leads to, drawn by the plan's focus. The first
 * `opening` hours get as many draws again as all the rest.
 */
export function pickWindow(
  plan: Plan,
  word: number,
  from: number,
  to: number,
  random: Random,
  opening = 0,
): Window | undefined {
  const {
    focus,
    lead,
    until,
    model: { schedule },
  } = plan
  const byFocus = (a: number, b: number): number =>
    Math.min(0, b) - Math.min(0, a) + focus.between(Math.max(0, a), Math.max(0, b))
  const usual = byFocus(from, to)
  const inOpening = (time: number): number => Math.min(Math.max(time - from, 0) / (opening - from), 1)
  const measure = (a: number, b: number): number =>
    byFocus(a, b) + (opening > 0 ? usual * (inOpening(b) - inOpening(a)) : 0)
  const whole = measure(from, to)
  let time: number
  if (opening > 0 && random.int32() < 0) time = from + random.uniform() * (opening - from)
  else if (from < 0 && random.uniform() * usual < byFocus(from, Math.min(0, to))) time = from
  else time = drawTime(focus, Math.max(0, from), to, random)
  const early = time < 0
  if (early) time = 0
  let start = schedule.previousRewrite(word, time)
  let end = Math.min(until, schedule.nextRewrite(word, time))
  if (lead === 0) return { start, end, weight: whole / measure(start, end) }

  const next = random.int32() < 0
  if (early ? !next : next && end === until) return undefined
  if (next && !early) [start, end] = [end, Math.min(until, schedule.nextRewrite(word, end))]
  const before = start > 0 ? schedule.previousRewrite(word, start) : -lead
  return { start, end, weight: (2 * whole) / measure(before, end) }
}

/**
 * The failure of a word in a span, if these faults make it fail and it is the first failure that they cause. One
 * strike often fails several words, and the mission must count once.
 */
export function firstFailure(
  plan: Plan,
  exposure: Exposure,
  faults: readonly Fault[],
  context: Context,
  random: Random,
  extraRead?: ExtraRead,
): Failure | undefined {
  const { word, from, to } = exposure
  const own = inWord(faults, word)
  const failure = fateOf(plan.model, word, [...context(word), ...own].sort(byArrival), from, to, extraRead)
  if (!failure || failure.at > plan.datedBy || failedBefore(plan, exposure, own, context, random))
    return undefined
  const read = (): Failure =>
    asLineIsRead(plan.model, failure, (other) => [...context(other), ...inWord(faults, other)])
  if (own.length === faults.length) return read()
  const isQuiet = exposure.mean <= QUIET_WINDOW && context === NO_CONTEXT
  for (const neighbour of new Set(faults.map((fault) => fault.word))) {
    if (neighbour === word) continue
    const shared = inWord(faults, neighbour)
    // A strike reaches many words, and most of them meet no other.
    if (isQuiet && shared.length === 1 && plan.model.prover.isHarmlessAlone(shared[0].kind)) continue
    const along = extraRead && lineOf(plan.model, word).includes(neighbour) ? extraRead : undefined
    const rival = fateOfNeighbour(plan, exposure, shared, failure.at, context, random, along)
    if (rival && compareFailures(rival, failure) < 0 && rival.faults.some((fault) => shared.includes(fault)))
      return undefined
  }
  return read()
}

/** A fault that outlasts rewrites may have failed the word in an earlier window, where it is counted. */
function failedBefore(
  plan: Plan,
  { sources, word, from }: Exposure,
  own: Fault[],
  context: Context,
  random: Random,
): boolean {
  const carried = own.filter(({ at }) => at < from)
  if (carried.length === 0) return false
  const since = plan.model.schedule.previousRewrite(word, Math.min(...carried.map(({ at }) => at)))
  const transient = sources.filter(({ kind }) => isTransient(kind))
  const earlier = drawAsTheyCome(exposureOf(transient, word, since, from), random).flat()
  const timeline = [...context(word), ...carried, ...inWord(earlier, word)]
  return fateOf(plan.model, word, timeline.sort(byArrival), since, from) !== undefined
}

/** Below this many events in a window, those of a neighbour's own change the result by less than that share. */
const QUIET_WINDOW = 1e-4

function fateOfNeighbour(
  plan: Plan,
  exposure: Exposure,
  shared: Fault[],
  by: number,
  context: Context,
  random: Random,
  extraRead?: ExtraRead,
): Failure | undefined {
  const { model, until } = plan
  const { word } = shared[0]
  const timeline = context(word).concat(shared)
  const from = model.schedule.previousRewrite(word, Math.min(...shared.map(({ at }) => at)))
  if (exposure.mean > QUIET_WINDOW && from < by) {
    const wasDrawn = (fault: Fault): boolean => fault.word === exposure.word && fault.at >= exposure.from
    for (const event of drawAsTheyCome(exposureOf(exposure.sources, word, from, by), random))
      if (!event.some(wasDrawn)) timeline.push(...inWord(event, word))
  }
  return fateOf(model, word, timeline.sort(byArrival), from, until, extraRead)
}

/** The faults of each event in a span, with nothing forced. */
function drawAsTheyCome(exposure: Exposure, random: Random): Fault[][] {
  const events: Fault[][] = []
  exposure.sources.forEach((source, index) => {
    const mean = exposure.means[index]
    for (let left = drawPoisson(random, mean); left > 0; left--)
      events.push(
        drawEvents({ ...exposure, sources: [source], means: [mean], mean }, 1, false, random).faults,
      )
  })
  return events
}
