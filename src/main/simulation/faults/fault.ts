import type { Random } from '@shared/base/math/random'
import type { FlagChances } from '@shared/mechanisms/part'
import type { Box, Granularity } from '@shared/memory/address-space'
import type { Intensity } from '../time/intensity'

/** The `lifetime` of a fault that the next rewrite of its word mends. */
export const UNTIL_REWRITTEN = -1

/** What all faults from one source have in common. */
export interface FaultKind {
  /** For a person: "upset", "stuck cell". */
  readonly name: string
  /** What becomes of its bits: they are made wrong, or take a value. */
  readonly effect: 'invert' | 0 | 1
  /** In hours, whatever is written meanwhile; Infinity; or UNTIL_REWRITTEN. */
  readonly lifetime: number
  /** Whether it is one of a DRAM device's fault modes, and not a matter of cells. */
  readonly ofDevice?: boolean
  /** Where its cells are not flagged as the part's other cells are. */
  readonly flagged?: FlagChances
  /** Whether it comes with a scrub's write, and so only if that scrub corrected the word. */
  readonly needsCorrection?: boolean
  readonly footprint: Footprint
}

/** What one fault can do to one word. The engines prove from it that a few such faults are harmless. */
interface Footprint {
  readonly mostBits: number
  /** Every set of bits that it can take; undefined if they are too many to list. */
  groups(): readonly (readonly number[])[] | undefined
  /** Whether it can also take any part of a group. */
  readonly anyPart?: boolean
}

/** What one event does to one word. */
export interface Fault {
  readonly word: number
  /** When it arrives, in hours. */
  readonly at: number
  readonly bits: readonly number[]
  readonly kind: FaultKind
  /** The large fault of which this is one word's share. */
  readonly region?: Region
}

/** One fault mechanism that strikes a few cells at a time: a Poisson process, some of whose events may miss. */
export interface FaultSource {
  readonly kind: FaultKind
  /** The most words that one event reaches. */
  readonly reach: number
  /** Set when events come at one intensity in every word, whatever the accesses. */
  readonly intensity?: Intensity
  /** Whether its rate goes on changing after the mission's profile has begun to repeat. */
  readonly ages?: boolean
  /** Set for the errors of writes: their mean number in a word that is written at a time. */
  readonly perWrite?: (time: number) => number
  /** The share of the events of `expectedIn` that do reach the word, where that is less than 1. */
  hitShare?(): number | undefined
  /** The mean number of events in the whole memory in a span, and the faults of one of them. */
  expected(from: number, to: number): number
  draw(from: number, to: number, random: Random, faults: Fault[]): void
  /** The same for the events that reach one word. Their faults in other words are appended too. */
  expectedIn(word: number, from: number, to: number): number
  drawIn(word: number, from: number, to: number, random: Random, faults: Fault[]): void
}

/** A fault that covers many words. It is held as a box, and turned into a word's fault only on demand. */
export interface Region {
  readonly box: Box
  readonly at: number
  readonly kind: FaultKind
  /** The codeword bits that it covers. */
  readonly bits: readonly number[]
  /** Whether each word gets a random error in those bits, and not all of them. */
  readonly scrambles?: boolean
  faultIn(word: number): Fault
}

/** One mechanism of large faults: a Poisson process, even over the memory. */
export interface RegionSource {
  readonly kind: FaultKind
  readonly extent: Granularity
  /** The mean number in the whole memory is `sites` times the integral of `intensity`. */
  readonly intensity: Intensity
  readonly sites: number
  create(box: Box, at: number, random: Random): Region
}

export function isTransient(kind: FaultKind): boolean {
  return kind.lifetime === UNTIL_REWRITTEN
}

export function byArrival(a: { at: number }, b: { at: number }): number {
  return a.at - b.at
}

export function inWord(faults: readonly Fault[], word: number): Fault[] {
  return faults.filter((fault) => fault.word === word)
}
