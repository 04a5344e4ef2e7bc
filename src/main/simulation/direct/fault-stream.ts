import { drawPoisson } from '@shared/base/math/poisson'
import type { Random } from '@shared/base/math/random'
import { byArrival, type Fault, type Region } from '../faults/fault'
import type { Model } from '../model/model'
import { drawTime, lastAtMost } from '../time/intensity'
import { Preview } from './preview'
import type { Span, Spans } from './spans'

export interface Arrivals {
  /** In any order. */
  faults: Fault[]
  /** In order of arrival. */
  regions: Region[]
}

const NOTHING: Arrivals = { faults: [], regions: [] }

/** The faults of one mission, a span of time after another. */
export class FaultStream {
  /** All faults before this time have been drawn. */
  time = 0
  private preview: Preview | undefined

  constructor(
    private readonly model: Model,
    private readonly spans: Spans,
    private readonly random: Random,
    /** Faults that are put in by hand, on top of the random ones. */
    private readonly planted?: Arrivals,
    private span?: Span,
  ) {
    this.time = span?.to ?? 0
  }

  get ended(): boolean {
    return this.time >= this.spans.until
  }

  next(): Arrivals {
    const { random, planted, preview } = this
    const { sources, regionSources, space } = this.model
    const { from, to, before, mean } = (this.span = this.spans.after(this.span))
    this.time = to
    const count = drawPoisson(random, mean)
    if (count === 0 && !planted && !preview) return NOTHING
    const faults: Fault[] = []
    const regions: Region[] = []
    for (let left = count; left > 0; left--) {
      const index = before.length > 1 ? lastAtMost(before, random.uniform() * mean) : 0
      if (index < sources.length) {
        const { length } = faults
        sources[index].draw(from, to, random, faults)
        if (preview?.covers(index, faults.slice(length))) faults.length = length
      } else {
        const source = regionSources[index - sources.length]
        const box = space.place(source.extent, space.whole, random)
        const region = source.create(box, drawTime(source.intensity, from, to, random), random)
        if (!preview?.coversRegion(index, region)) regions.push(region)
      }
    }
    if (planted) addWithin(planted, from, to, { faults, regions })
    if (preview) addWithin(preview, from, to, { faults, regions })
    if (regions.length > 1) regions.sort(byArrival)
    return { faults, regions }
  }

  /** A stream that gives the same future, for looking ahead. */
  fork(): FaultStream {
    const fork = new FaultStream(this.model, this.spans, this.random.clone(), this.planted, this.span)
    fork.preview = this.preview
    return fork
  }

  /** Looks ahead in some words alone. The stream keeps to what is found, but its other faults are no longer the same. */
  foresee(words: readonly number[], to: number): Arrivals {
    const preview = (this.preview ??= new Preview(this.model))
    for (const word of words) preview.extend(word, this.time, to, this.random)
    const found: Arrivals = { faults: [], regions: [] }
    addWithin(preview, this.time, to, found)
    return found
  }
}

function addWithin({ faults, regions }: Arrivals, from: number, to: number, target: Arrivals): void {
  for (const fault of faults) if (fault.at >= from && fault.at < to) target.faults.push(fault)
  for (const region of regions) if (region.at >= from && region.at < to) target.regions.push(region)
}
