import { byArrival, type Fault, isTransient, type Region } from '../faults/fault'
import type { Model } from '../model/model'
import { areCorrected, decodeRight } from './harmless'
import { OverlapReads } from './overlap-reads'
import type { Overlap } from './overlaps'
import { compareFailures, type ExtraRead, type Failure, fateOf } from './word-fate'

/** A failure, with what it takes to play its word again. */
export interface Forecast extends Failure {
  timeline: readonly Fault[]
  extraRead?: ExtraRead
}

/** Up to this size, every word of an overlap is played. */
const SMALL_BOX = 16

/** The share of each region in a word, added to its own faults, in order of arrival. */
export function withRegions(
  { space }: Model,
  word: number,
  own: readonly Fault[],
  regions: readonly Region[],
): Fault[] {
  const faults = [...own]
  for (const region of regions) if (space.contains(region.box, word)) faults.push(region.faultIn(word))
  return faults.length > 1 ? faults.sort(byArrival) : faults
}

/** The first failure among the words of an overlap. They are decoded as they would be read, until one fails. */
export function fateOfOverlap(
  model: Model,
  overlap: Overlap,
  faultsOf: (word: number) => Fault[],
  until: number,
): Forecast | undefined {
  if (areCorrected(model, overlap.regions)) return undefined
  const { space } = model
  const { regions, box } = overlap
  const [{ at }] = regions
  const size = space.sizeOf(box)
  const play = (word: number, timeline: Fault[], extraRead?: ExtraRead): Forecast | undefined => {
    const failure = fateOf(model, word, timeline, at, until, extraRead)
    return failure && Object.assign(failure, { timeline, extraRead })
  }
  if (size <= SMALL_BOX) {
    const words = Array.from({ length: size }, (_, index) => space.wordIn(box, index))
    return earliest(words.map((word) => play(word, faultsOf(word))))
  }

  const reads = new OverlapReads(model, overlap, until)
  /** A failure that it takes a later fault to bring about. */
  let later: Forecast | undefined
  const timelineOf = (word: number): Fault[] =>
    reads.spared < 1 ? renewed(faultsOf(word), regions) : faultsOf(word)
  let tried = 0
  for (const { word, extraRead } of reads.inSweepOrder()) {
    if (++tried === SMALL_BOX && decodeRight(model, regions)) return undefined
    const failure = play(word, timelineOf(word), extraRead)
    if (failure && failure.at <= at) return failure
    later = earliest([later, failure])
  }
  for (const { word, extraRead } of reads.readAtRandom()) {
    const failure = play(word, timelineOf(word), extraRead)
    if (failure && failure.at <= at) return failure
  }
  return later
}

/** Random rewrites have no memory, so the transient faults of a word that they spared may as well be new. */
function renewed(faults: readonly Fault[], regions: readonly Region[]): Fault[] {
  const [{ at }] = regions
  const isOld = ({ region, kind }: Fault): boolean =>
    !!region && regions.includes(region) && isTransient(kind)
  return faults.map((fault) => (isOld(fault) ? { ...fault, at } : fault)).sort(byArrival)
}

function earliest<F extends Failure>(failures: readonly (F | undefined)[]): F | undefined {
  let first: F | undefined
  for (const failure of failures)
    if (failure && (!first || compareFailures(failure, first) < 0)) first = failure
  return first
}
