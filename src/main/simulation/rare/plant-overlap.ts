// The mean number of sets of N faults that meet is m₁·m₂·…·m_N / (N − 1)!, by Mecke's formula for a Poisson process.
// Here m₁ is the mean number of faults in the mission, and each further m that of the faults which are present when the
// first arrives, and share a word with all drawn so far.
import type { Random } from '@shared/base/math/random'
import { ANY, intersect } from '@shared/memory/address-space'
import { lingering, type Overlap } from '../fate/overlaps'
import type { RegionSource } from '../faults/fault'
import { expectedRegions } from '../model/model'
import { drawTime } from '../time/intensity'
import { arrivalOf } from './arrival'
import { chooseEvenly } from './events'
import type { Plan } from './plan'

const EVENNESS = 0.1

const companies = new WeakMap<Plan, number[]>()

/** For each source, how many other faults one of its own meets, roughly. It only steers the draws. */
function companyOf(plan: Plan): number[] {
  const { model, regions: sources, until } = plan
  if (!companies.has(plan)) {
    const present = (source: RegionSource): number =>
      expectedRegions(source, 0, until) * Math.min(1, lingering(model, source.kind) / until)
    const company = sources.map(({ extent }) => {
      const box = extent.map((confined) => (confined ? 0 : ANY))
      return sources.reduce(
        (sum, other) => sum + present(other) * model.space.chanceToMeet(other.extent, box),
        0,
      )
    })
    companies.set(plan, company)
  }
  return companies.get(plan)!
}

/**
 * Draws `count` large faults that share a word and can be present together, the last to arrive first. The mean
 * of the weight is the mean number of such sets in a mission (Mecke's formula for a Poisson process). `spread`, uniform
 * on [0, 1), sets the time.
 */
export function plantOverlap(
  plan: Plan,
  count: number,
  spread: number,
  random: Random,
): (Overlap & { weight: number }) | undefined {
  const { model, regions: sources, until } = plan
  const { space } = model
  let weight = 1
  const choose = (means: number[], odds = means): RegionSource | undefined => {
    const total = odds.reduce((sum, odd) => sum + odd, 0)
    if (!(total > 0)) return undefined
    const { index, chance } = chooseEvenly(odds, total, EVENNESS, random)
    weight *= means[index] / chance
    return sources[index]
  }

  const means = sources.map((source) => expectedRegions(source, 0, until))
  const company = companyOf(plan)
  const last = choose(
    means,
    means.map((mean, index) => mean * (count > 1 ? company[index] : 1)),
  )!
  const { at, weight: ofTime } = arrivalOf(plan, last, count, spread)
  weight *= ofTime
  let box = space.place(last.extent, space.whole, random)
  const regions = [last.create(box, at, random)]

  const since = (source: RegionSource): number => Math.max(0, at - lingering(model, source.kind))
  while (regions.length < count) {
    const source = choose(
      sources.map((one) => expectedRegions(one, since(one), at) * space.chanceToMeet(one.extent, box)),
    )
    if (!source) return undefined
    // The others are drawn in some order, of which there are (count − 1)! for each set.
    weight /= regions.length
    const own = space.place(source.extent, box, random)
    regions.push(source.create(own, drawTime(source.intensity, since(source), at, random), random))
    box = intersect(box, own)!
  }
  return weight > 0 ? { regions, box, weight } : undefined
}
