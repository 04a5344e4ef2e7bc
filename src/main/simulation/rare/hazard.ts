// Transient faults in words that a lasting fault has weakened. Windows at risk are drawn c times as densely as they occur:
//
//   weight = words · (1 / ∫q over the window) · Poisson(N; m) / (c · chance of trying that N)
//
// Since E ∏ (1 − weight) = e^(−hazard), the product over failures is an unbiased estimate of survival. Under a fault that
// soon passes, few words are read at all. There a read is drawn, and the number of reads replaces the first two factors.
import { drawPoisson } from '@shared/base/math/poisson'
import type { Random } from '@shared/base/math/random'
import type { Box } from '@shared/memory/address-space'
import { compareFailures, type Failure } from '../fate/word-fate'
import { type FaultKind, isTransient } from '../faults/fault'
import { Risk } from '../proof/exhaustive'
import { chanceOf, drawEvents, exposureOf } from './events'
import { fewestAtRisk, type Plan } from './plan'
import { type Read, readsPerWord, readsWithin, type Stretch } from './reads-within'
import { exposureAfterScrub } from './rewrites'
import type { Hit, Sample } from './tally'
import { type Context, firstFailure, pickWindow, type Window } from './window'

/** Words that hold the same lasting faults for a time, and so fail more readily. */
export interface Weakened {
  box: Box
  kinds: FaultKind[]
  from: number
  to: number
  /** When they are whole again, if one of the faults ends by itself. */
  passesAt?: number
  context: Context
  /** Whether a window, and a failure in it, are counted here and not with other faults. */
  owns(window: Window): boolean
  explains(failure: Failure): boolean
}

/** A word's window, which stands for `count` of them. With a read, it ends there. */
interface Place {
  word: number
  window: Window
  count: number
  read?: Read
}

/** Where windows are drawn from, in order: a span of time, or a span of the shares of a stretch of reads. */
interface Ground {
  pick(from: number, to: number): Place | undefined
  /** Whether a certain failure comes before all from here on. */
  isPast(from: number): boolean
}

/** Counts of transient faults are tried from the fewest at risk up, each half as often as the one before. */
const COUNTS_TRIED = 4
/** Below this many windows at risk, two draws do; above, their number is Poisson, at so many a window. */
const FEW_WINDOWS = 0.005
const DRAWS_PER_WINDOW = 5
const MOST_WINDOWS_IN_STEP = 4
const MOST_DRAWS = 300_000
/** A count is a plain sum, which this many draws estimate however many windows are at risk. */
const DRAWS_TO_COUNT = 4

/**
 * Draws the failures that transient faults bring about in weakened words. The windows at risk are drawn as a
 * Poisson process, more densely than they occur and weighted down to match. The product of 1 − weight over the
 * failures up to a time is then an unbiased estimate of the chance that there has been none.
 */
export function drawHazard(
  plan: Plan,
  weakened: Weakened,
  noteRisk: Sample['noteRisk'],
  random: Random,
): Hit[] | undefined {
  const { model, transient, until, lead } = plan
  const { space, schedule, prover } = model
  const { box, kinds, context } = weakened
  const size = space.sizeOf(box)
  const fewest = fewestAtRisk(model, kinds, plan.anyTransient, Risk.Due)
  const reach = schedule.longestWindow * (lead > 0 ? 2 : 1)
  const failsAgain = plan.counting && kinds.every(({ lifetime }) => lifetime === Infinity)
  const hits: Hit[] = []
  /** The first of the failures that are certain. */
  let certain: Failure | undefined
  let draws = 0

  const anyWord = (): number => space.wordIn(box, random.below(size))

  const byTime: Ground = {
    pick(from, to) {
      const word = anyWord()
      const window = pickWindow(plan, word, from, to, random)
      return window && { word, window, count: size * window.weight }
    },
    isPast: (from) => !!certain && certain.at <= Math.max(weakened.from, from - reach),
  }
  const byRead = ({ count, readAt }: Stretch): Ground => ({
    pick(from, to) {
      const read = readAt(from + random.uniform() * (to - from), anyWord())
      const window = { start: schedule.previousRewrite(read.word, read.at), end: read.at, weight: 1 }
      return { word: read.word, window, count: count * (to - from), read }
    },
    isPast(from) {
      if (!certain) return false
      const { word, at } = readAt(from, 0)
      return (
        compareFailures(certain, { ...certain, at: Math.max(weakened.from, at - reach), readAt: at, word }) <=
        0
      )
    },
  })

  const windowsAtRisk = (pick: Place | undefined): number =>
    pick
      ? pick.count *
        chanceOf(exposureOf(transient, pick.word, pick.window.start, pick.window.end), fewest, true)
      : 0

  const drawOne = (pick: Place | undefined, density: number): void => {
    if (!pick || !(pick.read || weakened.owns(pick.window))) return
    const { word, window, count, read } = pick
    // A fault that shows has every scrub correct its word.
    const { exposure, weight: ofScrub } =
      kinds.length > 0 && window.start > weakened.from
        ? { exposure: exposureOf(transient, word, window.start, window.end), weight: 1 }
        : exposureAfterScrub(model, transient, word, window, random)
    const extra = Math.min(Math.clz32(random.int32()), COUNTS_TRIED - 1)
    const orMore = extra === COUNTS_TRIED - 1
    const chance = ofScrub * chanceOf(exposure, fewest + extra, orMore)
    if (!(chance > 0)) return
    const events = drawEvents(exposure, fewest + extra, orMore, random)
    const risk = prover.riskOf([...kinds, ...events.kinds])
    if (risk === Risk.None) return
    let weight = (count * chance * events.weight * 2 ** (orMore ? extra : extra + 1)) / density
    // A window that fails with probability p has the hazard −ln(1 − p).
    const atRisk = size === 1 && !read?.extra ? Math.min(chanceOf(exposure, fewest, true), 0.999) : 0
    if (atRisk > 1e-6 && !failsAgain) weight *= -Math.log1p(-atRisk) / atRisk
    // A heavy draw becomes a certain failure or nothing, so that the search can end there.
    const heavy = !failsAgain && weight > 0.1 && weight < 1
    noteRisk(risk, heavy ? 1 : weight)
    if (heavy && random.uniform() >= weight) return
    const failure = firstFailure(
      plan,
      exposure,
      events.faults,
      context,
      random,
      read?.extra ? { at: read.at } : undefined,
    )
    // A word that is read twice counts for the read that fails first.
    if (!failure || (read && failure.readAt !== read.at) || !weakened.explains(failure)) return
    hits.push({ failure, weight: heavy ? 1 : weight, drawn: events.faults })
    if (heavy && (!certain || compareFailures(failure, certain) < 0)) certain = failure
  }

  const search = (ground: Ground, from: number, to: number): void => {
    if (ground.isPast(from) || draws > MOST_DRAWS) return
    if (failsAgain) {
      for (let draw = 0; draw < DRAWS_TO_COUNT; draw++) drawOne(ground.pick(from, to), DRAWS_TO_COUNT)
      return
    }
    const mean = (windowsAtRisk(ground.pick(from, to)) + windowsAtRisk(ground.pick(from, to))) / 2
    const middle = (from + to) / 2
    if (mean > MOST_WINDOWS_IN_STEP && middle > from && middle < to) {
      search(ground, from, middle)
      return search(ground, middle, to)
    }
    const density = Math.max(2, DRAWS_PER_WINDOW * Math.min(mean, MOST_WINDOWS_IN_STEP))
    const count = mean < FEW_WINDOWS ? density : drawPoisson(random, density)
    draws += count + 2
    for (let draw = 0; draw < count; draw++) drawOne(ground.pick(from, to), density)
  }

  const end = Math.min(until, weakened.passesAt ?? Infinity)
  if (weakened.passesAt !== undefined && readsPerWord(model, weakened.from, end) < 1)
    for (const stretch of readsWithin(model, box, weakened.from, end)) search(byRead(stretch), 0, 1)
  else search(byTime, Math.max(-lead, weakened.from - reach), Math.min(until, weakened.to + reach))
  return draws > MOST_DRAWS ? undefined : hits
}

/** Turns hazards into the chance that each is the first failure. Those of weight 1 are certain if reached. */
function firstOf(hits: Hit[]): Hit[] {
  const firsts: Hit[] = []
  let survival = 1
  for (const hit of hits.sort((a, b) => compareFailures(a.failure, b.failure))) {
    firsts.push({ ...hit, weight: survival * hit.weight })
    survival *= 1 - hit.weight
    if (survival === 0) break
  }
  return firsts
}

/** The hits of a sample that go into its estimate, each with the chance that it is reached. */
export function reached({ counting }: Plan, hits: Hit[]): Hit[] {
  return counting ? countable(hits) : firstOf(hits)
}

/** Whether nothing after a hit is reached. A mission that recovers is stopped only by lasting faults alone. */
export function isLast({ counting }: Plan, { failure, weight }: Hit): boolean {
  return weight === 1 && (!counting || failure.faults.every(({ kind }) => kind.lifetime === Infinity))
}

/** Lasting faults can fail again and again. One that is large or passes by itself ends with the first recovery. */
function countable(hits: Hit[]): Hit[] {
  const counted: Hit[] = []
  const survivals = new Map<object, number>()
  for (const hit of hits.sort((a, b) => compareFailures(a.failure, b.failure))) {
    const { faults } = hit.failure
    const ending = faults
      .filter(({ kind, region }) => kind.lifetime < Infinity && (region || !isTransient(kind)))
      .map((fault) => fault.region ?? fault)
    const survival = Math.min(1, ...ending.map((fault) => survivals.get(fault) ?? 1))
    if (survival !== 0) counted.push({ ...hit, weight: survival * hit.weight })
    if (faults.every(({ kind }) => kind.lifetime === Infinity)) break
    for (const fault of ending) survivals.set(fault, (survivals.get(fault) ?? 1) * (1 - hit.weight))
  }
  return counted
}
