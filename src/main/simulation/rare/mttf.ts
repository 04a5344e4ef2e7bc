// MTTF = ∫R dt. Where the memory starts afresh after a horizon H, that is ∫₀ᴴ R dt / (1 − R(H)).
import type { Estimate } from '@shared/base/math/estimate'
import { relativeHalfWidth } from '@shared/base/math/intervals'
import { meanLifetime } from '../direct/mttf'
import { CURVE_STEPS, lowerBound } from '../model/findings'
import { type Model, mostLaps } from '../model/model'
import type { RunContext } from '../model/run-context'
import { type Hazard, TINIEST } from './estimates'
import { overMemories } from './persistence'
import { refine, sideBudget } from './refine'
import { ofScrubWrites } from './rewrites'
import { Survey } from './survey'
import { Category } from './tally'

/** A memory without lasting damage starts afresh after a horizon this many times as long as a fault stays. */
const RENEWAL = 500
/** The hazard by which R is as good as 0, that at which to aim, and that past which few samples fall before R does. */
const [SPENT, AIM, OVERSHOT] = [5, 10, 40]
/** R must not fall below 1/e before this step of the curve, or the steps are too coarse to integrate. */
const EARLIEST_FALL = 4
const MOST_PROBES = 24

/**
 * The integral of R. Damage that lasts makes the hazard grow, so the mission is surveyed anew over more and more
 * laps, until either R has fallen to nothing or the memory has started afresh.
 */
export async function estimateMttf(context: RunContext, mission: Survey): Promise<Estimate> {
  const { model, precision, deadline } = context
  if (context.skip?.includes('mttf')) return lowerBound(areaUnder(mission, 'high'))
  const renewalLaps = Math.ceil((RENEWAL * memoryOf(model)) / model.scenario.mission.duration)
  /** The longest survey that R outlasts, and the shortest that is too long. */
  let [short, long]: [Survey, Survey?] = [mission]
  let survey = mission
  let triedLives = false
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const { laps } = survey.horizon
    if (survey !== mission && isTooLong(survey, laps - short.horizon.laps === 1)) long = survey
    else if (laps < renewalLaps && hazardOf(survey) < SPENT) short = survey
    else {
      const shortfall = (): number => (halfWidth(integrate(survey)) / precision) ** 2
      // The mission's own survey is left as it is, so that its figures stay those already given.
      if (survey !== mission) await refine(survey, Category.All, shortfall, sideBudget(precision))
      if (survey.obstacle) break
      if (survey.estimates.spareError > precision / 4) {
        // Words that run out of spares together fail less than independent ones, by Jensen's inequality.
        const { value, low } = integrate(survey)
        return (await meanLifetime(context, value)) ?? lowerBound(low)
      }
      if (laps < renewalLaps) return integrate(survey)
      return overMemories(context, survey, integrate(survey, renewalLaps / laps / RENEWAL))
    }
    const most = Math.min(renewalLaps, mostLaps(model), (long?.horizon.laps ?? Infinity) - 1)
    const next = Math.min(most, Math.max(short.horizon.laps + 1, Math.round(lapsToTry(short, long))))
    if (next <= short.horizon.laps || performance.now() > deadline) break
    context.report({ stage: 'Following the mission past its end', fraction: probe / MOST_PROBES })
    // Large faults that end most lives are common enough over a life to need no planting.
    const unforced =
      short.estimates.counts.module.at(-1)!.value * (next / short.horizon.laps) ** powerOf(short) > 0.2
    if (unforced && !triedLives) {
      triedLives = true
      const mean = await meanLifetime(
        context,
        short.plan.datedBy / hazardOrBound(short) ** (1 / powerOf(short)),
      )
      if (mean) return mean
    }
    survey = await Survey.pilot(context, { laps: next, unforced, unsplit: true })
  }
  return lowerBound(areaUnder(short, 'high'))
}

/** The same for a mission that has had no survey. Undefined where the method does not hold. */
export async function sampleMttf(context: RunContext): Promise<Estimate | undefined> {
  const survey = await Survey.pilot(context, { laps: 1, unsplit: true })
  const shortfall = (): number =>
    (relativeHalfWidth(survey.estimates.under(Category.All)) / context.precision) ** 2
  await refine(survey, Category.All, shortfall, sideBudget(context.precision))
  return survey.obstacle ? undefined : estimateMttf(context, survey)
}

export function hazardOf({ estimates }: Survey): number {
  return estimates.hazards.at(-1)!.value
}

function hazardOrBound(survey: Survey): number {
  return hazardOf(survey) || survey.estimates.hazards.at(-1)!.high
}

function isTooLong(survey: Survey, isShortest: boolean): boolean {
  if (survey.obstacle) return true
  if (!survey.horizon.unforced && survey.estimates.counts.module.at(-1)!.value > 0.8) return true
  return survey.estimates.hazards[EARLIEST_FALL].value > 1 || (hazardOf(survey) > OVERSHOT && !isShortest)
}

/** The power of time as which the hazard grows over the second half. */
export function powerOf(survey: Survey): number {
  const middle = survey.estimates.hazards[CURVE_STEPS / 2 - 1].value
  return Math.min(8, Math.max(1, Math.log2(hazardOf(survey) / middle) || 1))
}

/** Takes the hazard for a power of time: that between the two surveys, or else that within the short one. */
function lapsToTry(short: Survey, long: Survey | undefined): number {
  const { laps } = short.horizon
  const start = hazardOrBound(short)
  if (!long) {
    // Wear can steepen the hazard without warning.
    const longest = short.plan.model.sources.some(({ ages }) => ages) ? 10 : 1000
    return laps * Math.min(longest, Math.max(1.5, (AIM / start) ** (1 / powerOf(short))))
  }
  const share = long.obstacle ? 0.5 : Math.log(AIM / start) / Math.log(hazardOf(long) / start)
  return laps * (long.horizon.laps / laps) ** Math.min(0.8, Math.max(0.2, share || 0.5))
}

/** How long the memory remembers a fault. */
function memoryOf({ sources, regionSources, schedule }: Model): number {
  // Where scrubs spare clean words, the first write is unlike all that follows.
  if (sources.some((source) => source.ages || ofScrubWrites(source))) return Infinity
  return Math.max(schedule.usualWindow, ...[...sources, ...regionSources].map(({ kind }) => kind.lifetime))
}

/** With R repeating past the horizon, its integral is that over one horizon, over the chance of failing in one. */
export function integrate(survey: Survey, slack = 0): Estimate {
  const end = survey.estimates.hazards.at(-1)!
  const mttf = (side: keyof Hazard): number =>
    areaUnder(survey, side) / -Math.expm1(-Math.max(end[side], TINIEST))
  const low = mttf('high') / (1 + slack)
  if (!(end.low > TINIEST && mttf('low') < Number.MAX_VALUE))
    return lowerBound(Math.min(low, Number.MAX_VALUE))
  return { value: mttf('value'), low, high: mttf('low') * (1 + slack) }
}

/** Within a step the hazard is taken to grow evenly. */
function areaUnder({ estimates, plan }: Survey, side: keyof Hazard): number {
  let [area, before] = [0, 0]
  for (const hazard of estimates.hazards) {
    const gain = hazard[side] - before
    area += Math.exp(-before) * (Math.abs(gain) < 1e-12 ? 1 : -Math.expm1(-gain) / gain)
    before = hazard[side]
  }
  return (area * plan.datedBy) / CURVE_STEPS
}

export function halfWidth({ value, low, high }: Estimate): number {
  return ((high ?? Infinity) - low) / 2 / value
}
