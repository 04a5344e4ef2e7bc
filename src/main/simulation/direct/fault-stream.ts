import { drawPoisson } from '@shared/base/math/poisson'
import type { Random } from '@shared/base/math/random'
import { byArrival, type Fault, type Region } from '../faults/fault'
import type { Model } from '../model/model'
import { drawTime, lastAtMost } from '../time/intensity'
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
    const { random, planted } = this
    const { sources, regionSources, space } = this.model
    const { from, to, before, mean } = (this.span = this.spans.after(this.span))
    this.time = to
    const count = drawPoisson(random, mean)
    if (count === 0 && !planted) return NOTHING
    const faults: Fault[] = []
    const regions: Region[] = []
    for (let left = count; left > 0; left--) {
      const index = before.length > 1 ? lastAtMost(before, random.uniform() * mean) : 0
      if (index < sources.length) sources[index].draw(from, to, random, faults)
      else {
        const source = regionSources[index - sources.length]
        const box = space.place(source.extent, space.whole, random)
        regions.push(source.create(box, drawTime(source.intensity, from, to, random), random))
      }
    }
    if (planted) {
      faults.push(...planted.faults.filter(({ at }) => at >= from && at < to))
      regions.push(...planted.regions.filter(({ at }) => at >= from && at < to))
    }
    if (regions.length > 1) regions.sort(byArrival)
    return { faults, regions }
  }

  /** A stream that gives the same future, for looking ahead. */
  fork(): FaultStream {
    return new FaultStream(this.model, this.spans, this.random.clone(), this.planted, this.span)
  }
}
