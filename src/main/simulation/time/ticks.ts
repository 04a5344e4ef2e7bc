import { hashInto, mix32 } from '@shared/base/math/random'
import type { Realization } from '../sampling/streams'
import type { Intensity } from './intensity'

/**
 * The times after 0 at which one kind of access reaches each word. Time is cut into rounds, over each of which
 * `intensity` integrates to 1, and a word's ticks in any round can be had without those before it.
 */
export abstract class Ticks {
  /** The most ticks that a word has in one round. */
  abstract readonly slots: number

  constructor(readonly intensity: Intensity) {}

  abstract countIn(word: number, round: number): number
  abstract timeOf(word: number, round: number, slot: number): number

  roundAt(time: number): number {
    return Math.floor(this.intensity.between(0, time))
  }

  // The searches start one round early, since rounding may misplace a time at the edge of a round.

  /** The first tick later than `time`. */
  next(word: number, time: number): number {
    for (let round = Math.max(0, this.roundAt(time) - 1); ; round++) {
      let first = Infinity
      for (let slot = this.countIn(word, round) - 1; slot >= 0; slot--) {
        const tick = this.timeOf(word, round, slot)
        if (tick > time && tick < first) first = tick
      }
      if (first < Infinity) return first
    }
  }

  /** The last tick earlier than `time`, or 0. */
  previous(word: number, time: number): number {
    for (let round = this.roundAt(time) + 1; round >= 0; round--) {
      let last = 0
      for (let slot = this.countIn(word, round) - 1; slot >= 0; slot--) {
        const tick = this.timeOf(word, round, slot)
        if (tick < time && tick > last) last = tick
      }
      if (last > 0) return last
    }
    return 0
  }
}

/** In each round, word w of W has its tick when the share `pass`·w/W of the round is over. */
export class SweepTicks extends Ticks {
  readonly slots = 1
  /** A word has no tick after `since` and before `tick`. Playing it asks for that tick once for each fault. */
  private readonly coming = { word: NaN, since: NaN, tick: NaN }

  constructor(
    intensity: Intensity,
    /** As a share of the period. */
    readonly pass: number,
    private readonly words: number,
    private readonly missionEnd: number,
    private readonly wordsPerLine = 1,
  ) {
    super(intensity)
  }

  override next(word: number, time: number): number {
    const { coming } = this
    if (word !== coming.word || time < coming.since || time >= coming.tick) {
      coming.word = word
      coming.since = time
      coming.tick = super.next(word, time)
    }
    return coming.tick
  }

  countIn(): number {
    return 1
  }

  timeOf(word: number, round: number): number {
    const time = this.intensity.after(
      0,
      round + (this.pass * lineStart(word, this.wordsPerLine)) / this.words,
    )
    // A scrub that is due as the mission ends must not slip before its final read.
    return Math.abs(time - this.missionEnd) < 1e-15 * this.missionEnd ? this.missionEnd : time
  }

  /** How many passes have been made by a time, with the share of the one under way. */
  passesBy(time: number): number {
    const rounds = this.intensity.between(0, time)
    return Math.floor(rounds) + (rounds % 1 < this.pass ? (rounds % 1) / this.pass : 1)
  }

  /** The last word that the pass under way has left behind; undefined between passes. */
  position(time: number): number | undefined {
    const done = (this.intensity.between(0, time) % 1) / this.pass
    if (!(done < 1)) return undefined
    const { words, wordsPerLine } = this
    return Math.min(words - 1, lineStart(Math.floor(done * words), wordsPerLine) + wordsPerLine - 1)
  }
}

/** A Poisson process for each line. */
export class RandomTicks extends Ticks {
  /** A Poisson count of mean 1 is above this once in 10⁸ times. */
  readonly slots = 10

  constructor(
    intensity: Intensity,
    private readonly realization: Realization,
    private readonly salt: number,
    private readonly wordsPerLine = 1,
  ) {
    super(intensity)
  }

  countIn(word: number, round: number): number {
    let rest = this.uniform(word, round, -1)
    let count = 0
    for (let term = 1 / Math.E; rest >= term && count < this.slots; term /= ++count) rest -= term
    return count
  }

  timeOf(word: number, round: number, slot: number): number {
    return this.intensity.after(0, round + this.uniform(word, round, slot))
  }

  private uniform(word: number, round: number, slot: number): number {
    const hash = hashInto(
      hashInto(mix32(this.realization.key + this.salt), lineStart(word, this.wordsPerLine)),
      round,
    )
    return ((mix32(hash + Math.imul(slot, 0x9e3779b9)) >>> 0) + 0.5) / 2 ** 32
  }
}

/** The first of the words that are accessed together with this one. */
export function lineStart(word: number, wordsPerLine: number): number {
  return wordsPerLine === 1 ? word : word - (word % wordsPerLine)
}
