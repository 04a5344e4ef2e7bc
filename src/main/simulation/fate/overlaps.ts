import { type Box, intersect } from '@shared/memory/address-space'
import { type FaultKind, isTransient, type Region } from '../faults/fault'
import type { Model } from '../model/model'

/** Large faults that can all be present at once, and the words that they all cover. */
export interface Overlap {
  /** The last to arrive comes first. */
  regions: Region[]
  box: Box
}

/** How long after it arrives a large fault can still be in some word. */
export function lingering({ schedule }: Model, kind: FaultKind): number {
  return isTransient(kind) ? schedule.longestWindow : kind.lifetime
}

/** Each overlap of a region with those present as it arrives, which are in order of arrival; itself alone too. */
function overlapsEndingIn(last: Region, present: readonly Region[]): Overlap[] {
  const overlaps: Overlap[] = [{ regions: [last], box: last.box }]
  for (let earlier = present.length - 1; earlier >= 0; earlier--) {
    const region = present[earlier]
    for (let known = overlaps.length - 1; known >= 0; known--) {
      const box = intersect(overlaps[known].box, region.box)
      if (box && !addsNothing(overlaps[known], region))
        overlaps.push({ regions: [...overlaps[known].regions, region], box })
    }
  }
  return overlaps
}

/** Faults that pile up on the same bits would double the overlaps each, and bring no new kind of word. */
const MOST_ON_SAME_BITS = 3

function addsNothing({ regions }: Overlap, region: Region): boolean {
  return regions.filter(({ bits }) => bits === region.bits).length >= MOST_ON_SAME_BITS
}

/** When the first of an overlap's faults is surely gone. */
export function overlapEnd(model: Model, { regions }: Overlap): number {
  return Math.min(...regions.map(({ at, kind }) => at + lingering(model, kind)))
}

/** The overlaps that end in each of the regions from `first` on, in order of arrival. */
export function* overlapsFrom(model: Model, regions: readonly Region[], first: number): Generator<Overlap> {
  let present = regions.slice(0, first)
  for (const last of regions.slice(first)) {
    present = present.filter(({ at, kind }) => at + lingering(model, kind) >= last.at)
    yield* overlapsEndingIn(last, present)
    present.push(last)
  }
}
