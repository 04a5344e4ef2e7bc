// Transient faults alone. A word is drawn evenly and a time from a density q, which picks the window between two rewrites:
//
//   weight = words · (1 / ∫q over the window) · Poisson(N; m) · P(no lasting fault) · ∏ (rate share / chance drawn)
//
// where m is the mean number of events that reach the word in the window, and the product is over the N events.
import type { Random } from '@shared/base/math/random'
import { lingering } from '../fate/overlaps'
import { expectedRegions } from '../model/model'
import { Risk } from '../proof/exhaustive'
import { chanceOf, drawEvents, type Exposure } from './events'
import { orbitDraws } from './orbit-draws'
import type { Plan, Stratum } from './plan'
import { exposureAfterScrub } from './rewrites'
import type { Sample } from './tally'
import { firstFailure, NO_CONTEXT, pickWindow } from './window'

/** Where decoding is dear, several windows are weighed first, and one is kept in proportion to its weight. */
const LONG_CODE = 500
const CANDIDATES = 16

/** Estimates the number of windows in the whole memory that fail by `count` transient faults and no others. */
export function sampleWindow(plan: Plan, stratum: Stratum, sample: Sample, random: Random): void {
  const { count, orMore } = stratum
  const inOrbit = orbitDraws(plan, stratum)
  const { model, transient, until } = plan
  const { space, realization, codec, prover } = model
  const candidates = codec.n > LONG_CODE ? CANDIDATES : 1
  let kept: { exposure: Exposure; key: number } | undefined
  let weight = 0
  for (let candidate = 0; candidate < candidates; candidate++) {
    const key = (realization.key = plan.key ?? random.int32())
    const word = random.below(space.words)
    const window = pickWindow(inOrbit?.plan ?? plan, word, -plan.lead, until, random, plan.opening)
    if (!window) continue
    const { exposure, weight: ofScrub } = exposureAfterScrub(model, transient, word, window, random)
    const own =
      space.words *
      window.weight *
      ofScrub *
      chanceOf(exposure, count, orMore) *
      chanceOfNoOther(plan, word, window.end)
    weight += own / candidates
    if (random.uniform() * weight < own / candidates) kept = { exposure, key }
  }
  if (!kept) return

  realization.key = kept.key
  const events = inOrbit
    ? inOrbit.draw(kept.exposure, random)
    : drawEvents(kept.exposure, count, orMore, random)
  if (!events) return
  const risk = prover.riskOf(events.kinds)
  if (risk === Risk.None) return
  weight *= events.weight
  sample.noteRisk(risk, weight)
  const failure = firstFailure(plan, kept.exposure, events.faults, NO_CONTEXT, random)
  if (failure) sample.add({ failure, weight, drawn: events.faults })
}

/** That the word has no lasting or large fault at a time. If it has, the window belongs to another group. */
function chanceOfNoOther({ model, lasting, regions }: Plan, word: number, time: number): number {
  const { space } = model
  let mean = 0
  for (const source of lasting) mean += source.expectedIn(word, 0, time)
  for (const source of regions) {
    const share = space.sizes.reduce(
      (product, size, axis) => (source.extent[axis] ? product / size : product),
      1,
    )
    mean += share * expectedRegions(source, Math.max(0, time - lingering(model, source.kind)), time)
  }
  return Math.exp(-mean)
}
