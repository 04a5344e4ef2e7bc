// In an orbit, particles with clusters of their own keep a mission from the tables, and the rate has scores of steps.
// The plan's one focus would waste most samples there, so each stratum of windows is drawn in its own way.
import type { Random } from '@shared/base/math/random'
import type { Intensity } from '../time/intensity'
import type { Conditions } from '../time/phases'
import { drawEvents, type Events, type Exposure } from './events'
import { generalFocus, type Plan, type Stratum } from './plan'

export interface OrbitDraws {
  /** With a focus on the times at which the stratum fails. */
  plan: Plan
  /** In place of `drawEvents`. Undefined if no source that can fail the word reaches it. */
  draw(exposure: Exposure, random: Random): Events | undefined
}

/** Of the draws of several faults, the plan's own focus keeps this share, so no weight grows more than fivefold. */
const GENERAL_SHARE = 0.2

const known = new WeakMap<Plan, Map<Stratum, OrbitDraws>>()

/** Undefined outside an orbit. */
export function orbitDraws(plan: Plan, stratum: Stratum): OrbitDraws | undefined {
  if (!plan.model.radiation.hasParticles) return undefined
  if (!known.has(plan)) known.set(plan, new Map())
  const own = known.get(plan)!
  if (!own.has(stratum))
    own.set(stratum, stratum.count > 1 || stratum.orMore ? meetings(plan, stratum) : loneStrikes(plan))
  return own.get(stratum)
}

/** Failures by one strike come from a few of scores of shapes, and in proportion to the rate of those. */
function loneStrikes(plan: Plan): OrbitDraws {
  const { radiation, prover } = plan.model
  const risky = new Set(plan.transient.filter(({ kind }) => !prover.isHarmlessAlone(kind)))
  const focus = radiation.blend([...risky].map(({ intensity }) => intensity))
  return {
    plan: { ...plan, focus },
    draw(exposure, random) {
      const means = exposure.means.map((mean, index) => (risky.has(exposure.sources[index]) ? mean : 0))
      const mean = means.reduce((sum, own) => sum + own, 0)
      if (!(mean > 0)) return undefined
      const events = drawEvents({ ...exposure, means, mean }, 1, false, random)
      events.weight *= mean / exposure.mean
      return events
    },
  }
}

/** Under interleaving, scores of shapes may each flip one bit of a word. */
function meetings(plan: Plan, { count, orMore }: Stratum): OrbitDraws {
  const alike = plan.model.prover.areAlike(plan.transient.map(({ kind }) => kind))
  return {
    plan: { ...plan, focus: focusOnMeetings(plan, count) },
    draw: (exposure, random) => drawEvents(exposure, count, orMore, random, alike),
  }
}

/** Where a window lies within one step, N faults meet as often as rate^N · window^(N − 1). */
function focusOnMeetings({ model, until, focus }: Plan, count: number): Intensity {
  const { phases, radiation, schedule } = model
  if (!(phases.stepsIn(schedule.usualWindow) <= 1 && schedule.usualWindow < until)) return focus
  const perWindow = (conditions: Conditions): number =>
    radiation.level(conditions) * schedule.windowUnder(conditions)
  const highest = phases.all.reduce((most, conditions) => Math.max(most, perWindow(conditions)), 0) || 1
  const rateUnder = (conditions: Conditions): number =>
    radiation.level(conditions) * (perWindow(conditions) / highest) ** (count - 1)
  return phases.mixture([{ share: 1 - GENERAL_SHARE, rateUnder }, ...generalFocus(model, GENERAL_SHARE)])
}
