import type { Organisation } from '@shared/memory/organisation'
import type { Scenario, Scrub } from '@shared/scenario/scenario'
import { type Realization, Salt } from '../sampling/streams'
import { ConstantIntensity } from './intensity'
import type { Conditions, Phases } from './phases'
import { RandomTicks, SweepTicks, type Ticks } from './ticks'

/** Random rewrites have reached every word after ln(words) + this many mean gaps, but once in e^this times. */
const STRAGGLER_GAPS = 12

/** When each word is read and rewritten. Past its end the mission repeats, and so does its final read. */
export class Schedule {
  readonly scrubs?: Ticks
  /** The scrubs again, when they go in address order. */
  readonly sweep?: SweepTicks
  /** Whether a scrub writes only a word that it corrected. Either way it leaves no transient error behind. */
  readonly sparesCleanWords: boolean
  readonly reads?: Ticks
  readonly writes?: Ticks
  /** The mean time between two rewrites of a word, in the phase where they are rarest. */
  readonly usualWindow: number
  /** The same in any phase. */
  readonly windowUnder: (conditions: Conditions) => number
  /** A time within which every word is rewritten. */
  readonly longestWindow: number
  /** A time within which a word is read, the final read aside. */
  readonly longestWait: number
  /** The most accesses of one kind that a word has in an hour. */
  readonly fastestRate: number
  private readonly duration: number
  private readonly reading: Ticks[]
  private readonly rewriting: Ticks[]

  constructor(
    { mission, memory, scrub, workload }: Scenario,
    { space: { words }, wordsPerLine }: Organisation,
    phases: Phases,
    realization: Realization,
  ) {
    this.duration = mission.duration
    this.sparesCleanWords = scrub?.writeBack === 'corrected'
    // A word that holds several lines is accessed as often as one of them, since a fault of a few cells lies in one.
    const lines = memory.words / (memory.wordsPerRead ?? 1)
    const [reads, writes] = [(workload?.reads ?? 0) / lines, (workload?.writes ?? 0) / lines]
    if (reads > 0)
      this.reads = new RandomTicks(new ConstantIntensity(reads), realization, Salt.Reads, wordsPerLine)
    if (writes > 0)
      this.writes = new RandomTicks(new ConstantIntensity(writes), realization, Salt.Writes, wordsPerLine)
    if (scrub) {
      const intensity = phases.intensity((conditions) => 1 / periodUnder(scrub, conditions))
      if (scrub.order !== 'random')
        this.sweep = new SweepTicks(intensity, scrub.pass / scrub.period, words, this.duration, wordsPerLine)
      this.scrubs = this.sweep ?? new RandomTicks(intensity, realization, Salt.Scrubs, wordsPerLine)
    }
    // Writing back a whole word changes nothing, so every such read may count as a rewrite.
    const writeBacks = workload?.writeBack ? this.reads : undefined
    this.reading = [this.scrubs, this.reads].filter((ticks) => ticks !== undefined)
    this.rewriting = [this.scrubs, this.writes, writeBacks].filter((ticks) => ticks !== undefined)

    const periods = phases.all.map((conditions) => (scrub ? periodUnder(scrub, conditions) : Infinity))
    const slowest = periods.reduce((a, b) => Math.max(a, b))
    const byWorkload = writes + (writeBacks ? reads : 0)
    const randomRate = byWorkload + (this.sweep ? 0 : 1 / slowest)
    this.usualWindow = 1 / (byWorkload + 1 / slowest)
    this.windowUnder = (conditions) => 1 / (byWorkload + (scrub ? 1 / periodUnder(scrub, conditions) : 0))
    this.longestWindow = Math.min(
      this.sweep ? slowest : Infinity,
      (Math.log(words) + STRAGGLER_GAPS) / randomRate,
    )
    this.longestWait = Math.min(
      this.sweep ? slowest : Infinity,
      STRAGGLER_GAPS / (reads + (this.sweep ? 0 : 1 / slowest)),
    )
    this.fastestRate = Math.max(reads, writes, 1 / periods.reduce((a, b) => Math.min(a, b)))
  }

  nextRewrite(word: number, after: number): number {
    return earliest(this.rewriting, word, after)
  }

  /** The last rewrite before a time, or 0. */
  previousRewrite(word: number, before: number): number {
    let last = 0
    for (const ticks of this.rewriting) last = Math.max(last, ticks.previous(word, before))
    return last
  }

  nextRead(word: number, after: number): number {
    return Math.min(earliest(this.reading, word, after), this.nextFinalRead(after))
  }

  nextFinalRead(after: number): number {
    let lap = Math.floor(after / this.duration)
    while (lap * this.duration <= after) lap++
    return lap * this.duration
  }

  /** The mean number of a word's reads in a span that come at random times. */
  randomReads(from: number, to: number): number {
    return this.atRandom(this.reading, from, to)
  }

  randomRewrites(from: number, to: number): number {
    return this.atRandom(this.rewriting, from, to)
  }

  private atRandom(all: Ticks[], from: number, to: number): number {
    return all.reduce((sum, ticks) => sum + (ticks === this.sweep ? 0 : ticks.intensity.between(from, to)), 0)
  }
}

function earliest(all: Ticks[], word: number, after: number): number {
  let first = Infinity
  for (const ticks of all) first = Math.min(first, ticks.next(word, after))
  return first
}

function periodUnder({ period, during = [] }: Scrub, { names }: Conditions): number {
  const periods = during.filter(({ phase }) => names.includes(phase)).map((other) => other.period)
  return periods.length > 0 ? Math.min(...periods) : period
}
