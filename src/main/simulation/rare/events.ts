// Given that N events reach a word, each takes source i with a chance cᵢ that favours rare sources, in place of its share
// mᵢ/m of the mean. The weight of the events is ∏ (mᵢ/m) / cᵢ.
import { drawPoissonAtLeast, poissonTail, poissonTerm } from '@shared/base/math/poisson'
import type { Random } from '@shared/base/math/random'
import type { Fault, FaultKind, FaultSource } from '../faults/fault'

/** The sources that can reach a word during a span, with their mean numbers of events. */
export interface Exposure {
  sources: readonly FaultSource[]
  word: number
  from: number
  to: number
  means: number[]
  mean: number
}

/** Events that reach one word. `weight` is their probability over that with which they were drawn. */
export interface Events {
  weight: number
  kinds: FaultKind[]
  /** In that word and in others. */
  faults: Fault[]
}

export function exposureOf(
  sources: readonly FaultSource[],
  word: number,
  from: number,
  to: number,
): Exposure {
  const means: number[] = []
  let mean = 0
  for (let index = 0; index < sources.length; index++)
    mean += means[index] = sources[index].expectedIn(word, reachingBack(sources[index], from), to)
  return { sources, word, from, to, means, mean }
}

/** A fault that outlasts rewrites may have come before the span. */
function reachingBack({ kind }: FaultSource, from: number): number {
  return Math.max(0, from - Math.max(0, kind.lifetime))
}

export function chanceOf({ mean }: Exposure, count: number, orMore: boolean): number {
  return orMore ? poissonTail(count, mean) : poissonTerm(count, mean)
}

/**
 * Draws the events of a span, given their number. The chance of that number is not in the weight. Rare sources need
 * no favour where all are `alike`.
 */
export function drawEvents(
  exposure: Exposure,
  count: number,
  orMore: boolean,
  random: Random,
  alike = false,
): Events {
  const { sources, word, from, to, means, mean } = exposure
  const total = orMore ? drawPoissonAtLeast(random, count, mean) : count
  const events: Events = { weight: 1, kinds: [], faults: [] }
  for (let left = total; left > 0; left--) {
    const { index, chance } = chooseEvenly(means, mean, alike ? 0 : 1 / (total + 1), random)
    const source = sources[index]
    events.weight *= means[index] / mean / chance
    events.kinds.push(source.kind)
    source.drawIn(word, reachingBack(source, from), to, random, events.faults)
  }
  return events
}

/**
 * Chooses in proportion to the means, but for the share `evenness` of the time evenly among those above zero.
 * A source that is a millionth of the rate can be all of the risk, and would otherwise never be seen.
 */
export function chooseEvenly(
  means: readonly number[],
  total: number,
  evenness: number,
  random: Random,
): { index: number; chance: number } {
  let live = 0
  for (let index = 0; index < means.length; index++) if (means[index] > 0) live++
  const chosen = { index: 0, chance: 1 }
  let rest = means.length > 1 ? random.uniform() : 0
  for (let index = 0; index < means.length && rest >= 0; index++) {
    if (!(means[index] > 0)) continue
    chosen.index = index
    chosen.chance = ((1 - evenness) * means[index]) / total + evenness / live
    rest -= chosen.chance
  }
  return chosen
}
