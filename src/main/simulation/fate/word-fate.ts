import type { Cause } from '@shared/results/causes'
import { byArrival, type Fault, isTransient } from '../faults/fault'
import type { Model } from '../model/model'
import { Risk } from '../proof/exhaustive'
import type { FailureKind } from '../reading/word-reader'
import { REPLACEMENT } from './spares'

export interface Failure {
  kind: FailureKind
  word: number
  /** When the word became unreadable. */
  at: number
  readAt: number
  /** What the failing read found: the faults in order of arrival, and data of this time. */
  faults: readonly Fault[]
  writtenAt: number
  /** Another word of the line, whose flag made a DUE of this word's silent error. */
  flagged?: Pick<Failure, 'word' | 'faults'>
}

/** A read that the schedule does not know of. Of a word that holds several lines, it may take just one. */
export interface ExtraRead {
  at: number
  line?: number
}

/** Lasting faults that have let this many different data through, or 16 times their own patterns, let all through. */
const MOST_DATA_TRIED = 4096

/** A word with this many faults, and a quarter of its cells wrong, is taken not to be made readable by more of them. */
const MANY_FAULTS = 16

/** Orders failures by when the word became unreadable, and then as the words are read. */
export function compareFailures(a: Failure, b: Failure): number {
  return a.at - b.at || a.readAt - b.readAt || a.word - b.word
}

/** The last moment at which a read finds a fault. */
export function endOf({ schedule }: Model, { word, at, kind }: Fault): number {
  return isTransient(kind) ? schedule.nextRewrite(word, at) : at + kind.lifetime
}

/** Those of a word's faults that a read at this time finds, in order of arrival. */
export function presentAt(model: Model, faults: readonly Fault[], time: number): Fault[] {
  const arrived = faults.filter(({ at }) => at < time).sort(byArrival)
  return arrived
    .slice(arrived.findLastIndex(({ kind }) => kind === REPLACEMENT) + 1)
    .filter((fault) => endOf(model, fault) >= time)
}

/**
 * The first failing read, after `from` and up to `until`, of a word that meets these faults, given in order of
 * arrival, and no others. Only the first read after each change is decoded: later ones return the same.
 */
export function fateOf(
  model: Model,
  word: number,
  faults: readonly Fault[],
  from: number,
  until: number,
  extraRead?: ExtraRead,
): Failure | undefined {
  const { schedule, reader } = model
  const present: Fault[] = []
  const ends: number[] = []
  const extraAt = extraRead?.at ?? Infinity
  let next = 0
  let dataTried = 0
  for (let time = Math.max(from, faults[0]?.at ?? Infinity); time < until;) {
    const readAt = Math.min(schedule.nextRead(word, time), extraAt > time ? extraAt : Infinity)
    if (readAt > until) break
    for (; next < faults.length && faults[next].at < readAt; next++, dataTried = 0) {
      if (faults[next].kind === REPLACEMENT) present.length = ends.length = 0
      else {
        present.push(faults[next])
        ends.push(endOf(model, faults[next]))
      }
    }
    dropEnded(present, ends, readAt)

    let change = faults[next]?.at ?? Infinity
    if (present.length > 0) {
      const writes = reader.dataMatter(present) ? schedule.writes : undefined
      const writtenAt = writes?.previous(word, readAt) ?? 0
      const kind = reader.read(word, present, writtenAt, readAt === extraAt ? extraRead!.line : undefined)
      if (kind !== 'fine')
        return {
          kind,
          word,
          at: unreadableSince(model, word, present, writtenAt),
          readAt,
          faults: present,
          writtenAt,
        }
      if (!present.every((fault) => isTransient(fault.kind))) {
        for (const end of ends) change = Math.min(change, end)
        if (writes && dataTried++ < dataToTry(model, present))
          change = Math.min(change, writes.next(word, readAt))
      }
    }
    time = Math.max(change, readAt)
  }
  return undefined
}

function dropEnded(present: Fault[], ends: number[], time: number): void {
  let kept = 0
  for (let index = 0; index < present.length; index++) {
    if (ends[index] < time) continue
    present[kept] = present[index]
    ends[kept++] = ends[index]
  }
  if (kept < present.length) present.length = ends.length = kept
}

/** New data decide anew which stuck cells are wrong. */
function dataToTry({ prover, codec }: Model, present: readonly Fault[]): number {
  if (prover.riskOf(present.map(({ kind }) => kind)) === Risk.None) return 0
  return codec.dataDependent ? MOST_DATA_TRIED : Math.min(MOST_DATA_TRIED, 16 * 2 ** present.length)
}

function unreadableSince(
  { reader, codec: { n, k } }: Model,
  word: number,
  present: readonly Fault[],
  writtenAt: number,
): number {
  const isGarbled = (count: number): boolean =>
    count >= MANY_FAULTS &&
    k >= Math.max(32, n / 2) &&
    reader.wrongCells(word, present.slice(0, count), writtenAt) > n / 4
  let count = present.length
  while (isGarbled(Math.floor(0.7 * count)) && isGarbled(count)) count = Math.floor(0.7 * count)
  for (;;) {
    const { at } = present[count - 1]
    if (at <= writtenAt) return writtenAt
    while (count > 0 && present[count - 1].at === at) count--
    if (count === 0 || reader.read(word, present.slice(0, count), writtenAt) === 'fine') return at
  }
}

/** The simplest account of a failure that is enough by itself, judged by decoding the word without the rest. */
export function causeOf({ reader }: Model, { word, at, faults, writtenAt }: Failure): Cause {
  const present = faults.filter((fault) => fault.at <= at)
  const suffice = (some: Fault[]): boolean =>
    some.length === present.length || (some.length > 0 && reader.read(word, some, writtenAt) !== 'fine')
  const upsets = present.filter(({ kind }) => isTransient(kind) && !kind.ofDevice)
  if (suffice(upsets.filter((fault) => fault.at === at))) return 'strike'
  if (suffice(upsets)) return 'accumulation'
  const others = present.filter((fault) => !upsets.includes(fault))
  if (!suffice(others)) return 'lastingPlusUpset'
  return others.some(({ kind }) => kind.ofDevice) ? 'device' : 'lasting'
}
