// When the last of a set of planted large faults arrives. The time is drawn from a mixture of densities, each the plan's
// focus times a lean towards the times at which such a fault does harm. The weight divides by the whole mixture.
import type { RegionSource } from '../faults/fault'
import { ConstantIntensity, type Intensity } from '../time/intensity'
import { PiecewiseIntensity } from '../time/piecewise-intensity'
import type { Plan } from './plan'

interface Lean {
  odds: number
  /** The time below which this share of its draws fall. */
  timeAt(share: number): number
  /** Its density over that of the focus. */
  gainAt(time: number): number
}

/** A piece of the mission that ends with a burst of reads, which a fault meets if it arrives after `near`. */
interface Cell {
  from: number
  near: number
  to: number
}

const ODDS = { plain: 1, late: 4, pass: 3, finalRead: 0.15, onlyRead: 3 }
/** A pass that takes more of its period than this is met often enough. */
const SHORT_PASS = 0.5

/** The time by which a share of an intensity's events in a span have come. */
export function timeAtShare(intensity: Intensity, from: number, to: number, share: number): number {
  const time = intensity.after(from, share * intensity.between(from, to))
  // Rounding can put it just outside.
  return time >= from && time < to ? time : from
}

/** The arrival of a source's fault that is the last of `count`, given a number that is uniform on [0, 1). */
export function arrivalOf(
  plan: Plan,
  { intensity, kind }: RegionSource,
  count: number,
  uniform: number,
): { at: number; weight: number } {
  const { focus, until } = plan
  if (!(intensity instanceof PiecewiseIntensity || intensity instanceof ConstantIntensity))
    return { at: timeAtShare(intensity, 0, until, uniform), weight: 1 }
  const leans = leansOf(plan, kind.lifetime, count)
  const total = leans.reduce((sum, { odds }) => sum + odds, 0)
  let [index, rest] = [0, uniform * total]
  while (index < leans.length - 1 && rest >= leans[index].odds) rest -= leans[index++].odds
  const at = leans[index].timeAt(rest / leans[index].odds)
  const gain = leans.reduce((sum, lean) => sum + lean.odds * lean.gainAt(at), 0) / total
  const density = (gain * focus.rateAt(at)) / focus.between(0, until)
  return { at, weight: intensity.rateAt(at) / intensity.between(0, until) / density }
}

function leansOf(plan: Plan, lifetime: number, count: number): Lean[] {
  const { focus, until, regions, model } = plan
  const { sweep, scrubs, reads } = model.schedule
  const { duration } = model.scenario.mission
  const leans = [towardsEnd(plan, ODDS.plain, 1)]
  // Faults that stay pile up: that count − 1 of them are there grows as that power of time.
  if (count > 1 && regions.some(({ kind }) => kind.lifetime === Infinity))
    leans.push(towardsEnd(plan, ODDS.late, count))
  if (!(lifetime > 0 && lifetime < duration)) return leans

  const lapAt = (time: number): Cell => {
    const to = model.schedule.nextFinalRead(time)
    return { from: to - duration, near: to - lifetime, to }
  }
  leans.push(towardsReads(focus, until, scrubs || reads ? ODDS.finalRead : ODDS.onlyRead, lapAt))
  if (sweep && sweep.pass < SHORT_PASS) {
    const timeOf = (rounds: number): number => (rounds > 0 ? sweep.intensity.after(0, rounds) : 0)
    const passAt = (time: number): Cell => {
      let round = Math.max(0, sweep.roundAt(time) - 1)
      while (timeOf(round + sweep.pass) <= time) round++
      const from = timeOf(round - 1 + sweep.pass)
      return { from, near: timeOf(round) - lifetime, to: timeOf(round + sweep.pass) }
    }
    leans.push(towardsReads(focus, until, ODDS.pass, passAt))
  }
  return leans
}

/** The share of its draws before a time is that of the focus, to a power. */
function towardsEnd({ focus, until }: Plan, odds: number, power: number): Lean {
  return {
    odds,
    timeAt: (share) => timeAtShare(focus, 0, until, share ** (1 / power)),
    gainAt: (time) => power * (focus.between(0, time) / focus.between(0, until)) ** (power - 1),
  }
}

/** Moves all draws of each cell into its last part. */
function towardsReads(focus: Intensity, until: number, odds: number, cellAt: (time: number) => Cell): Lean {
  const within = (time: number): Cell => {
    const cell = cellAt(time)
    const [from, to] = [Math.max(0, cell.from), Math.min(until, cell.to)]
    return { from, near: cell.near > from && cell.near < to ? cell.near : from, to }
  }
  return {
    odds,
    timeAt(share) {
      const time = timeAtShare(focus, 0, until, share)
      const { from, near, to } = within(time)
      return timeAtShare(focus, near, to, focus.between(from, time) / focus.between(from, to))
    },
    gainAt(time) {
      const { from, near, to } = within(time)
      return time < near ? 0 : focus.between(from, to) / focus.between(near, to)
    },
  }
}
