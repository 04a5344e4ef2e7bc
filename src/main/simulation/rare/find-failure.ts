import { Random } from '@shared/base/math/random'
import type { Planted } from '../direct/mission'
import type { Model } from '../model/model'
import { Stream } from '../sampling/streams'
import { drawSample, planFor } from './batches'
import type { Hit } from './tally'

/** A round takes one sample of each stratum. The first hits may all come from the strata that weigh least. */
const FEWEST_ROUNDS = 200
const MOST_ROUNDS = 5000
const MOST_BITS_DECODED = 5e7
const ENOUGH_HITS = 20

/**
 * Faults that make a mission fail, however unlikely they are. Among the failures that it samples, it chooses by
 * their weights, so the history is a typical one of those that fail.
 */
export function findFailure(model: Model, seed: number, index: number): Planted | undefined {
  const plan = planFor(model, { laps: 1, unsplit: true })
  const random = new Random(seed, Stream.Histories, index)
  let chosen: Planted | undefined
  let [total, hits] = [0, 0]
  const add = ({ failure, weight, drawn = [] }: Hit): void => {
    if (weight <= 0) return
    hits++
    if (random.uniform() * (total += weight) >= weight) return
    const regions = failure.faults.flatMap(({ region }) => region ?? [])
    // The sample has already decided that the scrub wrote.
    const faults = [...new Set([...failure.faults, ...drawn])]
      .filter(({ region }) => !region)
      .map((fault) =>
        fault.kind.needsCorrection ? { ...fault, kind: { ...fault.kind, needsCorrection: false } } : fault,
      )
    chosen = { key: model.realization.key, faults, regions }
  }
  const mostReads = model.reader.reads + MOST_BITS_DECODED / model.codec.n
  for (let round = 0; round < MOST_ROUNDS && model.reader.reads < mostReads; round++) {
    if (round >= FEWEST_ROUNDS && hits >= ENOUGH_HITS) break
    for (const stratum of plan.strata) drawSample(plan, stratum, { add, noteRisk() {}, abandon() {} }, random)
  }
  return chosen
}
