// MTTF = (1/N)·Σ tᵢ over N missions that are played on, lap after lap, until they fail.
import type { Estimate } from '@shared/base/math/estimate'
import { positiveMean, proportion, Z95 } from '@shared/base/math/intervals'
import type { CurvePoint } from '@shared/results/run'
import { inOrder } from '@main/jobs/in-order'
import { lowerBound } from '../model/findings'
import { expectedEvents, mostLaps } from '../model/model'
import type { RunContext } from '../model/run-context'
import { type Batch, batchSize } from './batches'
import { lifetimesTask } from './tasks'

// The limit is on work and not on time, so that a run repeats exactly.
const WORK_BUDGET = 3e6
/** So many budgets may go into the fewest lifetimes that give a mean. */
const OVERDRAFT = 3
const FEWEST_LIFETIMES = 50
/** Fewer would say too little of their spread to stop on it. */
const FEWEST_TO_STOP = 200
/** Roughly, with the words that an event has played. */
const WORK_PER_EVENT = 4
/** Sets the size of batches where the cost of a life is not known. */
const EVENTS_IF_SHORT = 4000
const MOST_LIFETIMES = 20_000
/** One exponential lifetime in e^30 is longer than this many means. */
const MEANS_TO_HORIZON = 30

interface Plan {
  count: number
  horizon: number
  eventsEach: number
  /** Ends the sample early, once its mean is this precise. */
  precision?: number
  /** Whether a life is known to be short work, for which no thread need start. */
  brief?: boolean
}

/**
 * The mean of a separate sample of missions played on to failure. It is a lower bound if any outlives the horizon,
 * or if the budget or the deadline cuts the sample short.
 */
export async function estimateMttf(
  context: RunContext,
  curve: CurvePoint[],
  missions: number,
): Promise<Estimate> {
  if (context.skip?.includes('mttf')) return lowerBound(areaUnder(curve))
  const plan = planLifetimes(context, curve, missions)
  const atLeast = (hours: number): Estimate => lowerBound(Math.max(areaUnder(curve), hours))
  if (!plan) return atLeast(0)
  const { lifetimes, inTime } = await sampleLifetimes(context, plan)
  const { length } = lifetimes
  if (length === 0) return atLeast(0)
  // Whatever their law, this share of all lives outlasts the shortest of the sample (Wilks, 1941).
  if (length < FEWEST_LIFETIMES) return atLeast(Math.min(...lifetimes) * 0.025 ** (1 / length))
  const mean = positiveMean(lifetimes)
  if (inTime && !lifetimes.includes(plan.horizon)) return mean
  // With every lifetime cut short the sample has no spread, yet a few missions in a hundred may still fail early.
  return atLeast(Math.min(mean.low, plan.horizon * proportion(length, length).low))
}

/**
 * The same for another engine, which expects a life to last about `hours`. Undefined if lives cost too much, or
 * if they do not give a mean.
 */
export async function meanLifetime(context: RunContext, hours: number): Promise<Estimate | undefined> {
  const { model, precision } = context
  const { duration } = model.scenario.mission
  const laps = Math.ceil((MEANS_TO_HORIZON * hours) / duration)
  const eventsEach = expectedEvents(model, 0, hours)
  if (laps > mostLaps(model) || !(eventsEach * lifetimesFor(precision) < WORK_BUDGET / WORK_PER_EVENT))
    return undefined
  const plan = { count: MOST_LIFETIMES, horizon: laps * duration, eventsEach, precision, brief: true }
  const { lifetimes, inTime } = await sampleLifetimes(context, plan)
  const isWhole = inTime && lifetimes.length >= FEWEST_LIFETIMES && !lifetimes.includes(plan.horizon)
  return isWhole ? positiveMean(lifetimes) : undefined
}

/** As many as exponential lifetimes need. */
function lifetimesFor(precision: number): number {
  return Math.min(MOST_LIFETIMES, Math.ceil((Z95 / precision) ** 2))
}

function isPrecise(lifetimes: number[], precision = 0): boolean {
  if (lifetimes.length < FEWEST_TO_STOP) return false
  const { value, low, high } = positiveMean(lifetimes)
  return high! - low <= 2 * precision * value
}

async function sampleLifetimes(
  { model, seed, workers, deadline, report }: RunContext,
  plan: Plan,
): Promise<{ lifetimes: number[]; inTime: boolean }> {
  const lifetimes: number[] = []
  let work = 0
  for await (const part of inOrder(
    workers,
    { ...lifetimesTask, brief: plan.brief },
    model.scenario,
    growingBatches(seed, plan),
    deadline,
  )) {
    lifetimes.push(...part.hours)
    work += part.work
    const budget = lifetimes.length < FEWEST_LIFETIMES ? OVERDRAFT * WORK_BUDGET : WORK_BUDGET
    const fraction = Math.min(1, Math.max(lifetimes.length / plan.count, work / WORK_BUDGET))
    report({ stage: 'Playing missions on to failure', fraction })
    if (lifetimes.length === plan.count || work >= budget || isPrecise(lifetimes, plan.precision))
      return { lifetimes, inTime: true }
  }
  return { lifetimes, inTime: false }
}

/** The cost of a life is not known beforehand, so no batch adds more than an eighth to those before it. */
function* growingBatches(seed: number, plan: Plan): Generator<Batch & { horizon: number }> {
  const largest = batchSize(plan.eventsEach)
  for (let first = 0; first < plan.count;) {
    const count = Math.min(Math.ceil((first + 1) / 8), largest, plan.count - first)
    yield { seed, first, count, horizon: plan.horizon }
    first += count
  }
}

function planLifetimes(
  { model, precision }: RunContext,
  curve: CurvePoint[],
  missions: number,
): Plan | undefined {
  const { duration } = model.scenario.mission
  const eventsIn = (laps: number): number =>
    expectedEvents(model, 0, Math.min(laps, mostLaps(model)) * duration)
  const toPlan = (count: number, laps: number, eventsEach: number): Plan => ({
    count,
    horizon: Math.ceil(Math.min(laps, mostLaps(model))) * duration,
    eventsEach,
  })
  const { failure } = curve[curve.length - 1]
  // Lives that all end within the mission cost no more than its plays did, however many events it has.
  if (failure.value === 1) return { ...toPlan(MOST_LIFETIMES, MEANS_TO_HORIZON, EVENTS_IF_SHORT), precision }
  // The mean life in mission lengths, if the mission's hazard simply repeats. Wear-out only shortens it.
  const meanLaps = areaUnder(curve, 'low') / duration / failure.low
  const eventsEach = meanLaps * eventsIn(1)
  const affordable = WORK_BUDGET / (eventsEach + 1)
  const wanted = Math.min(MOST_LIFETIMES, Math.max(FEWEST_LIFETIMES, Math.ceil(missions / 4)))
  if (affordable >= FEWEST_LIFETIMES)
    return toPlan(Math.floor(Math.min(wanted, affordable)), MEANS_TO_HORIZON * meanLaps, eventsEach)
  // Damage that builds up ends a life far sooner than that, so it is still worth trying.
  const mostEach = WORK_BUDGET / FEWEST_LIFETIMES
  let laps = 1
  while (laps < mostLaps(model) && eventsIn(2 * laps) <= mostEach) laps *= 2
  return laps > 1 ? toPlan(FEWEST_LIFETIMES, laps, eventsIn(laps)) : undefined
}

/** The integral of R over the mission alone: from below with the failure's `high` end, from above with its `low`. */
function areaUnder(curve: CurvePoint[], end: 'low' | 'high' = 'high'): number {
  const points = end === 'high' ? curve.slice(1) : curve.slice(0, -1)
  return curve[1].hours * points.reduce((sum, { failure }) => sum + 1 - failure[end], 0)
}
