// A fault that ends by itself does harm only in the words that are read while it lasts. These are those reads.
import type { Box } from '@shared/memory/address-space'
import type { Model } from '../model/model'
import { timeAtShare } from './arrival'

export interface Read {
  word: number
  at: number
  /** Whether it is one of the random reads, which the word's own schedule does not hold. */
  extra?: boolean
}

/** Reads of one kind, in the order in which they come. */
export interface Stretch {
  /** Their number, or its mean. */
  count: number
  /** The read that comes when a share of them is over. `anyWord` serves where the order does not fix the word. */
  readAt(share: number, anyWord: number): Read
}

/** Roughly how often one word is read in a span. */
export function readsPerWord({ schedule, scenario }: Model, from: number, to: number): number {
  const swept = schedule.sweep?.intensity.between(from, to) ?? 0
  return swept + schedule.randomReads(from, to) + (to - from) / scenario.mission.duration
}

/** At least as many as `readsWithin` gives, or nearly, for far less work. */
export function mostReadsWithin({ space, schedule }: Model, box: Box, from: number, to: number): number {
  const size = space.sizeOf(box)
  const passes = schedule.sweep ? schedule.sweep.passesBy(to) - schedule.sweep.passesBy(from) : 0
  const finals = Number(schedule.nextFinalRead(from) <= to)
  return Math.min(2 * size, space.words * passes) + size * (schedule.randomReads(from, to) + finals)
}

/** Every read of the words of a box after `from`, up to and including `to`. */
export function readsWithin({ space, schedule }: Model, box: Box, from: number, to: number): Stretch[] {
  const size = space.sizeOf(box)
  const stretches: Stretch[] = []
  const inOrder = (first: number, end: number, timeOf: (word: number) => number): void => {
    if (end <= first) return
    const readAt = (share: number): Read => {
      const word = space.wordIn(box, Math.min(end - 1, first + Math.floor(share * (end - first))))
      return { word, at: timeOf(word) }
    }
    stretches.push({ count: end - first, readAt })
  }

  const finals: number[] = []
  for (let at = schedule.nextFinalRead(from); at <= to; at = schedule.nextFinalRead(at)) finals.push(at)
  const { sweep } = schedule
  // One round more on either side, since rounding may misplace a time at the edge of a round.
  for (
    let round = Math.max(0, (sweep?.roundAt(from) ?? 0) - 1);
    sweep && round <= sweep.roundAt(to) + 1;
    round++
  ) {
    const timeOf = (word: number): number => sweep.timeOf(word, round)
    const timeAt = (index: number): number => timeOf(space.wordIn(box, index))
    const [first, end] = [from, to].map((time) => countWhile(size, (index) => timeAt(index) <= time))
    // A scrub at the very time of a final read is that read.
    let next = first
    for (const final of end > first ? finals : []) {
      inOrder(
        next,
        countWhile(size, (index) => timeAt(index) < final),
        timeOf,
      )
      next = Math.max(
        next,
        countWhile(size, (index) => timeAt(index) <= final),
      )
    }
    inOrder(next, end, timeOf)
  }
  for (const final of finals) inOrder(0, size, () => final)

  for (const ticks of [schedule.reads, sweep ? undefined : schedule.scrubs]) {
    if (!ticks) continue
    stretches.push({
      count: size * ticks.intensity.between(from, to),
      readAt: (share, word) => ({ word, at: timeAtShare(ticks.intensity, from, to, share), extra: true }),
    })
  }
  return stretches
}

/** How many of the indices below `size` pass a test that the first ones pass and the rest do not. */
function countWhile(size: number, passes: (index: number) => boolean): number {
  if (!passes(0)) return 0
  if (passes(size - 1)) return size
  let [low, high] = [1, size - 1]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (passes(middle)) low = middle + 1
    else high = middle
  }
  return low
}
