import { drawPoisson } from '@shared/base/math/poisson'
import type { Random } from '@shared/base/math/random'
import { type Fault, type FaultSource, inWord, isTransient, type Region } from '../faults/fault'
import { expectedRegions, type Model } from '../model/model'
import { drawTime } from '../time/intensity'

/** After this many toggles of each cell on average, a word is as random as more could make it. */
const MIXED = 2
/** The greatest chance that a word so random reads right at some moment, which would date its failure anew. */
const NEGLIGIBLE = 1e-3

/**
 * The future of a few words, drawn ahead of the rest of the memory's. The events of a Poisson process that reach a word
 * are independent of the others, so the stream takes these in and drops its own that fall in the same place and time.
 */
export class Preview {
  readonly faults: Fault[] = []
  readonly regions: Region[] = []
  /** By word: up to when each source has been drawn, those of cells and then those of regions. */
  private readonly drawnTo = new Map<number, number[]>()

  constructor(private readonly model: Model) {}

  /** Draws the events that reach a word in a span, but for those drawn already. */
  extend(word: number, from: number, to: number, random: Random): void {
    const { sources, regionSources, space } = this.model
    const ends = [...this.endsOf(word, from, to), ...regionSources.map(() => to)]
    const starts = this.drawnTo.get(word)?.map((time) => Math.max(from, time)) ?? ends.map(() => from)
    sources.forEach((source, index) => {
      const [start, end] = [starts[index], ends[index]]
      for (
        let left = end > start ? drawPoisson(random, source.expectedIn(word, start, end)) : 0;
        left > 0;
        left--
      ) {
        const event: Fault[] = []
        source.drawIn(word, start, end, random, event)
        if (inWord(event, word).length > 0 && !this.covers(index, event)) this.faults.push(...event)
      }
    })
    let rest = word
    const point = space.sizes
      .toReversed()
      .map((size) => {
        const place = rest % size
        rest = (rest - place) / size
        return place
      })
      .reverse()
    regionSources.forEach((source, place) => {
      const index = sources.length + place
      const mean =
        expectedRegions(source, Math.min(starts[index], to), to) * space.chanceToMeet(source.extent, point)
      for (let left = drawPoisson(random, mean); left > 0; left--) {
        const at = drawTime(source.intensity, starts[index], to, random)
        const region = source.create(space.place(source.extent, point, random), at, random)
        if (!this.coversRegion(index, region)) this.regions.push(region)
      }
    })
    this.drawnTo.set(
      word,
      ends.map((end, index) => Math.max(end, starts[index])),
    )
  }

  /** Whether an event of a source is of those that have been drawn here. */
  covers(source: number, event: readonly Fault[]): boolean {
    return event.some(({ word, at }) => at < (this.drawnTo.get(word)?.[source] ?? 0))
  }

  coversRegion(source: number, { box, at }: Region): boolean {
    for (const [word, times] of this.drawnTo)
      if (at < times[source] && this.model.space.contains(box, word)) return true
    return false
  }

  /** By source of cells: up to when its events can change what a read at `to` finds. */
  private endsOf(word: number, from: number, to: number): number[] {
    const { sources, schedule, codec } = this.model
    const enough = MIXED * codec.n
    const meanOf = (source: FaultSource, end: number): number => source.expectedIn(word, from, end)
    const dense = sources.filter(
      (source) =>
        (isTransient(source.kind) || source.kind.lifetime === Infinity) && meanOf(source, to) > enough,
    )
    const events = dense.reduce((sum, source) => sum + meanOf(source, to), 0)
    let end = to
    if (dense.length > 0 && events * 2 ** -codec.k < NEGLIGIBLE && schedule.nextRewrite(word, from) >= to) {
      const shorter = (): number => from + 0.8 * (end - from)
      while (shorter() < end && dense.every((source) => meanOf(source, shorter()) > enough)) end = shorter()
    }
    return sources.map((source) => (dense.includes(source) ? end : to))
  }
}
