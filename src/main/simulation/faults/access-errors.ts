import type { Random } from '@shared/base/math/random'
import type { Ticks } from '../time/ticks'
import { kindOver, singly } from './cell-source'
import type { Fault, FaultKind, FaultSource } from './fault'
import type { Setting } from './mechanism'

/** Past this many accesses in a span, their mean number stands for their count. */
const MOST_LISTED = 256

/** A Poisson number of toggles with this mean is odd with the given chance. Wear can take a cell to a coin toss. */
export function meanToggles(chance: number): number {
  return -Math.log1p(-2 * Math.min(chance, 0.499)) / 2
}

/** Errors that arrive with accesses: each leaves each cell wrong with a chance that does not fall with time. */
export class AccessErrors implements FaultSource {
  readonly kind: FaultKind
  readonly reach = 1
  readonly perWrite: FaultSource['perWrite']
  private readonly words: number
  private readonly groups: number[][]

  constructor(
    kind: Omit<FaultKind, 'footprint'>,
    { words, plane, schedule }: Setting,
    private readonly ticks: Ticks,
    private readonly chanceAt: (time: number) => number,
    readonly ages: boolean,
  ) {
    this.perWrite = ticks === schedule.reads ? undefined : (time) => this.perAccess(time)
    this.words = words
    this.groups = singly(plane.bits)
    this.kind = kindOver(this.groups, false, kind)
  }

  /** Counts every slot of every round that the span touches. Events in empty slots, or outside it, miss. */
  expected(from: number, to: number): number {
    const [first, last] = this.roundsOf(from, to)
    return this.words * (last - first + 1) * this.ticks.slots * this.perAccess(to)
  }

  draw(from: number, to: number, random: Random, faults: Fault[]): void {
    const { ticks } = this
    const [first, last] = this.roundsOf(from, to)
    const [word, round, slot] = [
      random.below(this.words),
      first + random.below(last - first + 1),
      random.below(ticks.slots),
    ]
    if (slot >= ticks.countIn(word, round)) return
    const at = ticks.timeOf(word, round, slot)
    if (at > 0 && at >= from && at < to) this.strike(word, at, to, random, faults)
  }

  expectedIn(word: number, from: number, to: number): number {
    const times = this.accesses(word, from, to)
    if (!times) return this.ticks.intensity.between(from, to) * this.perAccess(to)
    return times.length * this.perAccess(times.at(-1) ?? to)
  }

  drawIn(word: number, from: number, to: number, random: Random, faults: Fault[]): void {
    const { ticks } = this
    const times = this.accesses(word, from, to)
    if (times) return this.strike(word, times[random.below(times.length)], times.at(-1)!, random, faults)
    const at = ticks.next(
      word,
      ticks.intensity.after(from, random.uniform() * ticks.intensity.between(from, to)),
    )
    if (at < to) this.strike(word, at, to, random, faults)
  }

  /** Events are counted at the chance of the latest time, and thinned to that of their own. */
  private strike(word: number, at: number, latest: number, random: Random, faults: Fault[]): void {
    if (this.ages && random.uniform() * this.perAccess(latest) >= this.perAccess(at)) return
    faults.push({ word, at, bits: this.groups[random.below(this.groups.length)], kind: this.kind })
  }

  private perAccess(time: number): number {
    return this.groups.length * meanToggles(this.chanceAt(time))
  }

  /** A tick at the very start of a round may be placed in the round before, and the reverse. */
  private roundsOf(from: number, to: number): [first: number, last: number] {
    const { intensity } = this.ticks
    return [
      Math.floor(intensity.between(0, from) * (1 - 1e-14)),
      Math.floor(intensity.between(0, to) * (1 + 1e-14)),
    ]
  }

  private accesses(word: number, from: number, to: number): number[] | undefined {
    const { ticks } = this
    const [first, last] = this.roundsOf(from, to)
    if (last - first > MOST_LISTED) return undefined
    const times: number[] = []
    for (let round = first; round <= last; round++) {
      for (let slot = ticks.countIn(word, round) - 1; slot >= 0; slot--) {
        const at = ticks.timeOf(word, round, slot)
        if (at > 0 && at >= from && at < to) times.push(at)
      }
    }
    return times.sort((a, b) => a - b)
  }
}
