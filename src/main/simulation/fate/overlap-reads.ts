import { drawPoisson } from '@shared/base/math/poisson'
import { hashInto, Random } from '@shared/base/math/random'
import { ANY } from '@shared/memory/address-space'
import { isTransient } from '../faults/fault'
import type { Model } from '../model/model'
import { Salt } from '../sampling/streams'
import { lineOf } from './line-fate'
import type { Overlap } from './overlaps'
import type { ExtraRead } from './word-fate'

/** A word to play, with a read that the schedule does not know of. */
export interface Candidate {
  word: number
  extraRead?: ExtraRead
}

/** An overlap of which this many words are read right is taken to be readable throughout. */
const MOST_WORDS_TRIED = 4096
/** Where a smaller share of the words is read before it is written, those words are drawn and not searched for. */
const FEWEST_READ_FIRST = 1 / 16

/** Picks the words of a large overlap that hold all its faults as the last one arrives, and may be read so. */
export class OverlapReads {
  /** The share of the words that random rewrites have not reached since the oldest transient fault came. */
  readonly spared: number
  private readonly random: Random
  private readonly size: number
  private readonly at: number
  private readonly oldest: number
  private readonly overwritable: boolean
  /** When the first fault ends by itself, or the play does. */
  private readonly end: number

  constructor(
    private readonly model: Model,
    private readonly overlap: Overlap,
    private readonly until: number,
  ) {
    const { regions, box } = overlap
    const transients = regions.filter(({ kind }) => isTransient(kind))
    const lasting = regions.filter(({ kind }) => !isTransient(kind))
    const name = regions.reduce((hash, { at }) => hashInto(hash, Math.floor(at * 2 ** 20)), 0)
    this.random = new Random(model.realization.key, Salt.Regions, name)
    this.size = model.space.sizeOf(box)
    this.at = regions[0].at
    this.oldest = Math.min(this.at, ...transients.map(({ at }) => at))
    this.overwritable = transients.length > 0
    this.end = Math.min(until, ...lasting.map(({ at, kind }) => at + kind.lifetime))
    this.spared = Math.exp(-model.schedule.randomRewrites(this.oldest, this.at))
  }

  /** The words that the sweep or the final read reaches in time, in that order. */
  *inSweepOrder(): Generator<Candidate> {
    const { random, size, at } = this
    const { space, schedule } = this.model
    const first = space.countUpTo(this.overlap.box, schedule.sweep?.position(at) ?? -1)
    const wordAt = (index: number): number => space.wordIn(this.overlap.box, (first + index) % size)
    for (let index = 0, tried = 0; index < size && tried < MOST_WORDS_TRIED; index++, tried++) {
      // No word further on has a better chance, so thinning from this one is exact.
      const best = this.chanceReadFirst(wordAt(index))
      const drawn = best < FEWEST_READ_FIRST
      const share = this.spared * (drawn ? best : 1)
      if (share < 1) index += Math.floor(random.exponential() / -Math.log1p(-share))
      if (!(index >= 0 && index < size)) return
      const word = wordAt(index)
      if (this.sureRead(word) > this.end || !this.isUnswept(word)) return
      if (!drawn) yield { word }
      else if (random.uniform() * best < this.chanceReadFirst(word))
        yield { word, extraRead: { at: justAfter(at) } }
    }
  }

  /** A fault that ends by itself may be over before the sweep comes, and still be caught by a random read. */
  *readAtRandom(): Generator<Candidate> {
    const { random, size, at, end } = this
    const { space, schedule, wordsPerLine, linesPerWord } = this.model
    const { box } = this.overlap
    if (end === this.until && (schedule.sweep || end >= schedule.nextFinalRead(at))) return
    const wholeLines = box.at(-1) === ANY
    const lines = (size * linesPerWord) / (wholeLines ? wordsPerLine : 1)
    const mean = lines * this.spared * schedule.randomReads(at, end)
    for (let left = drawPoisson(random, Math.min(mean, MOST_WORDS_TRIED)); left > 0; left--) {
      const drawn = space.wordIn(box, random.below(size))
      if (!this.isUnswept(drawn)) continue
      const extraRead = {
        at: at + random.uniform() * (end - at),
        line: linesPerWord > 1 ? random.below(linesPerWord) : undefined,
      }
      for (const word of wholeLines ? lineOf(this.model, drawn) : [drawn]) yield { word, extraRead }
    }
  }

  private sureRead(word: number): number {
    const { schedule } = this.model
    return Math.min(schedule.sweep?.next(word, this.at) ?? Infinity, schedule.nextFinalRead(this.at))
  }

  private isUnswept(word: number): boolean {
    return (this.model.schedule.sweep?.next(word, this.oldest) ?? Infinity) > this.at
  }

  /** The chance that a word is read before a write mends it: its first random access is a read, or it has none. */
  private chanceReadFirst(word: number): number {
    const { schedule } = this.model
    if (!this.overwritable || !schedule.writes) return 1
    const read = this.sureRead(word)
    const reads = schedule.randomReads(this.at, read)
    const accesses = reads + schedule.writes.intensity.between(this.at, read)
    return accesses > 0 ? Math.exp(-accesses) - (Math.expm1(-accesses) * reads) / accesses : 1
  }
}

function justAfter(time: number): number {
  return time + Math.max(time, 1) * 4 * Number.EPSILON
}
