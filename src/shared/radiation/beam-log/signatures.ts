// Finds multi-cell upsets without the layout, after Franco, Clemente and others, IEEE TNS 64(8) 2017 and 67(7) 2020.
// Neighbouring cells differ by a few fixed offsets, which so recur among the pairs of flips more than chance allows.
import { InputError } from '@shared/base/errors/input-error'
import { formatCount } from '@shared/base/numbers/format'
import { Groups } from './groups'
import type { Cycle } from './read'
import { LOG_LIMITS, type LogResult } from './request'
import { repeatThreshold } from './threshold'

const MOST_CANDIDATES = 100_000
const HIGH = 2 ** 32

/** The offsets that were seen equally often, and the ends of their pairs as places among all the flips. */
interface Step {
  count: number
  offsets: number[]
  ends: Int32Array
  filled: number
}

export interface Search extends Pick<LogResult, 'operation' | 'pairs' | 'threshold' | 'signatures'> {
  /** Of the places in `cycles.flat()`. */
  groups: Groups
}

export function findSignatures(cycles: Cycle[], cells: number): Search {
  const pairs = cycles.reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0)
  if (pairs > LOG_LIMITS.pairs)
    throw new InputError(
      `The flips of the read cycles make ${formatCount(pairs)} pairs, and the limit is ${formatCount(LOG_LIMITS.pairs)}. Give fewer runs, or the read cycle of each word.`,
    )
  const operation = 2 ** Math.round(Math.log2(cells)) === cells ? 'xor' : 'difference'
  const threshold = repeatThreshold(pairs, cells, operation)
  const offsets = cells <= HIGH ? new Uint32Array(pairs) : new Float64Array(pairs)
  let filled = 0
  forEachPair(cycles, operation, (offset) => (offsets[filled++] = offset))
  const steps = candidates(offsets.sort(), threshold)

  const stepOf = new Map(steps.flatMap((step) => step.offsets.map((offset) => [offset, step] as const)))
  forEachPair(cycles, operation, (offset, a, b) => {
    const step = stepOf.get(offset)
    if (!step) return
    step.ends[step.filled++] = a
    step.ends[step.filled++] = b
  })
  const flips = cycles.reduce((sum, { length }) => sum + length, 0)
  const trial = new Groups(flips)
  // An event with more cells than an offset has pairs could have made that offset recur by itself.
  const refused = steps.findIndex((step) => join(trial, step).largest > step.count)
  const accepted = refused < 0 ? steps : steps.slice(0, refused)
  const signatures = Object.fromEntries(
    accepted.flatMap(({ offsets, count }) => offsets.map((offset) => [`0x${offset.toString(16)}`, count])),
  )
  return { operation, pairs, threshold, signatures, groups: accepted.reduce(join, new Groups(flips)) }
}

function forEachPair(
  cycles: Cycle[],
  operation: Search['operation'],
  visit: (offset: number, a: number, b: number) => void,
): void {
  let start = 0
  for (const cells of cycles) {
    for (let b = 1; b < cells.length; b++)
      for (let a = 0; a < b; a++)
        visit(operation === 'xor' ? xor(cells[a], cells[b]) : cells[b] - cells[a], start + a, start + b)
    start += cells.length
  }
}

/** The operator takes only 32 bits. */
function xor(a: number, b: number): number {
  return ((a / HIGH) ^ (b / HIGH)) * HIGH + ((a ^ b) >>> 0)
}

/** In falling order of count. */
function candidates(sorted: Uint32Array | Float64Array, threshold: number): Step[] {
  const byCount = new Map<number, number[]>()
  for (let start = 0, end = 0, found = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++
    if (end - start < threshold) continue
    if (++found > MOST_CANDIDATES)
      throw new InputError(
        `Over ${formatCount(MOST_CANDIDATES)} offsets recur, so the errors are not spread evenly, and are not those of separate strikes. Take out blocks that failed as a whole.`,
      )
    if (!byCount.get(end - start)?.push(sorted[start])) byCount.set(end - start, [sorted[start]])
  }
  return [...byCount]
    .sort(([a], [b]) => b - a)
    .map(([count, offsets]) => ({
      count,
      offsets,
      ends: new Int32Array(2 * count * offsets.length),
      filled: 0,
    }))
}

function join(groups: Groups, { ends }: Step): Groups {
  for (let at = 0; at < ends.length; at += 2) groups.join(ends[at], ends[at + 1])
  return groups
}
