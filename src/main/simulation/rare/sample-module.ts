// Large faults. N of them are planted on one word, and the rest of the mission is played around them:
//
//   weight = (mean number of such sets, from plant-overlap.ts) · P(this failure is the module's first)
import { drawPoisson } from '@shared/base/math/poisson'
import type { Random } from '@shared/base/math/random'
import { areCorrected, isAlwaysCorrected } from '../fate/harmless'
import { asLineIsRead } from '../fate/line-fate'
import { type Overlap, overlapEnd, overlapsFrom } from '../fate/overlaps'
import { fateOfOverlap, withRegions } from '../fate/region-fate'
import type { Failure } from '../fate/word-fate'
import { byArrival, type Fault, inWord, type Region } from '../faults/fault'
import { expectedRegions } from '../model/model'
import { Risk } from '../proof/exhaustive'
import { drawTime } from '../time/intensity'
import { drawHazard, firstOf } from './hazard'
import type { Plan, Stratum } from './plan'
import { plantOverlap } from './plant-overlap'
import { silentShare } from './silent-share'
import type { Hit, Sample } from './tally'

/** Of more passing faults than this, only some have their hazard drawn, with a weight to match. */
const MOST_PASSING = 16

/**
 * Estimates the chance that the first failure in a word under large faults finds `count` of them. It plants
 * that many on one word, adds the mission's other large faults as they come, and plays them all. A count of 0
 * plants none, and takes any failure.
 */
export function sampleModule(plan: Plan, { count, orMore }: Stratum, sample: Sample, random: Random): void {
  const { model, transient } = plan
  model.realization.key = plan.key ?? random.int32()
  const planted = count > 0 ? plantOverlap(plan, count, sample.spread ?? random.uniform(), random) : undefined
  if (count > 0 && !planted) return
  const { regions: own = [], weight = 1 } = planted ?? {}
  if (count !== 1 || orMore || !isAlwaysCorrected(model, own[0].kind))
    sample.noteRisk(planted ? model.prover.riskOf(own.map(({ kind }) => kind)) : Risk.Any, weight)
  if (planted && transient.length === 0 && !orMore && areCorrected(model, own)) return

  const regions = [...own, ...drawRegions(plan, random)].sort(byArrival)
  const isOwn = (overlap: Overlap): boolean => sameRegions(overlap.regions, own)
  const noteOwnRisk: Sample['noteRisk'] = (risk, share) => sample.noteRisk(risk, weight * share)
  let hits = planted ? failuresOf(plan, planted, regions, noteOwnRisk, random) : []
  if (hits?.length === 0 && !orMore) return

  const passing = regions.filter(({ kind }) => kind.lifetime < Infinity).length
  const tried = Math.min(1, MOST_PASSING / passing)
  for (const overlap of overlapsFrom(model, regions, 0)) {
    const [{ at, kind }] = overlap.regions
    if (!hits || hits.some((hit) => hit.weight === 1 && hit.failure.at < at)) break
    if (isOwn(overlap)) continue
    const share = planted && kind.lifetime < Infinity ? tried : 1
    const more = failuresOf(plan, overlap, regions, () => {}, random, share)
    hits = more && [...hits, ...more]
  }
  if (!hits) return sample.abandon()

  for (const hit of firstOf(hits)) {
    const found = regionsOf(hit.failure)
    if (count > 0 && !sameRegions(orMore ? found.slice(-count) : found, own)) continue
    for (const part of byClass(plan, { ...hit, weight: weight * hit.weight }, regions, random)) sample.add(part)
  }
}

/** Splits a hit between DUE and SDC, by how likely each is for its faults. */
function byClass({ model, unsplit }: Plan, hit: Hit, regions: Region[], random: Random): Hit[] {
  const { failure, weight, drawn = [] } = hit
  const faultsOf = (word: number): Fault[] => withRegions(model, word, inWord(drawn, word), regions)
  const silent = unsplit ? undefined : silentShare(model, failure, faultsOf, random)
  if (silent === undefined) return [hit]
  const part = (kind: Failure['kind'], share: number): Hit[] =>
    share > 0 ? [{ failure: { ...failure, kind }, weight: weight * share, drawn, redrawn: true }] : []
  return [...part('due', 1 - silent), ...part('sdc', silent)]
}

function drawRegions({ model: { space }, regions: sources, until }: Plan, random: Random): Region[] {
  const regions: Region[] = []
  for (const source of sources) {
    for (let left = drawPoisson(random, expectedRegions(source, 0, until)); left > 0; left--) {
      const box = space.place(source.extent, space.whole, random)
      regions.push(source.create(box, drawTime(source.intensity, 0, until, random), random))
    }
  }
  return regions
}

/** The hazards of transient faults in an overlap, drawn the share `tried` of the time, and then its own failure. */
function failuresOf(
  plan: Plan,
  overlap: Overlap,
  all: Region[],
  noteRisk: Sample['noteRisk'],
  random: Random,
  tried = 1,
): Hit[] | undefined {
  const { model, until, transient } = plan
  const context = (word: number): Fault[] => withRegions(model, word, [], all)
  const alone = fateOfOverlap(model, overlap, context, until)
  const certain = alone ? [{ failure: asLineIsRead(model, alone, context), weight: 1 }] : []
  const { box, regions } = overlap
  // If the large faults fail at once by themselves, no transient fault comes sooner.
  if (transient.length === 0 || (alone && alone.at <= regions[0].at) || random.uniform() >= tried)
    return certain
  const [from, to] = [regions[0].at, Math.min(overlapEnd(model, overlap), alone?.at ?? until)]
  const hazards = drawHazard(
    plan,
    {
      box,
      kinds: regions.map(({ kind }) => kind),
      from,
      to,
      passesAt: regions.some(({ kind }) => kind.lifetime > 0 && kind.lifetime < Infinity) ? overlapEnd(model, overlap) : undefined,
      context,
      owns: ({ start, end }) => end > from && start <= to,
      explains: (failure) => sameRegions(regionsOf(failure), regions),
    },
    noteRisk,
    random,
  )
  return hazards && [...hazards.map((hit) => ({ ...hit, weight: hit.weight / tried })), ...certain]
}

/** In order of arrival. */
function regionsOf({ faults }: Failure): Region[] {
  return faults
    .map(({ region }) => region)
    .filter((region) => region !== undefined)
    .sort(byArrival)
}

function sameRegions(a: readonly Region[], b: readonly Region[]): boolean {
  return a.length === b.length && a.every((region) => b.includes(region))
}
