import { InputError } from '@shared/base/errors/input-error'
import { endOf } from '../fate/word-fate'
import type { Fault } from '../faults/fault'
import type { Model } from '../model/model'

// A small table stays in the processor's fastest cache.
const FIRST_CAPACITY = 1024
const FEWEST_TO_FORGET = 4096
const MOST_FAULTS = 4_000_000
/** 2³² over the golden ratio (Knuth's multiplicative hashing). */
const GOLDEN = 0x9e3779b9 | 0

export function requireRoom(faults: number): void {
  if (faults <= MOST_FAULTS) return
  throw new InputError(
    'More than 4 million faults are present at once, which is more than the direct engine holds.',
  )
}

/**
 * The faults of the words that are damaged. Whole words take no room, however large the memory. A hash table finds
 * a word's latest fault, which links to the one before; a Map of lists would take most of a mission's time.
 */
export class DamagedWords {
  private faults: Fault[] = []
  private capacity = 0
  /** For each fault, the index of the word's fault before it, or −1. */
  private earlier = new Int32Array(0)
  /** Each holds `base` plus an index into `faults`, or less when it is empty. So raising `base` empties them all. */
  private slots = new Int32Array(0)
  private base = 1
  private shift = 0

  constructor(private readonly model: Model) {
    this.allocate(FIRST_CAPACITY)
  }

  clear(): void {
    if (this.faults.length === 0) return
    this.base += this.faults.length
    this.faults = []
    if (this.base > 2 ** 30) this.allocate(this.capacity)
  }

  all(): readonly Fault[] {
    return this.faults
  }

  /** In any order. */
  of(word: number): Fault[] {
    const found: Fault[] = []
    for (let index = this.slots[this.slotOf(word)] - this.base; index >= 0; index = this.earlier[index])
      found.push(this.faults[index])
    return found.reverse()
  }

  /**
   * Takes in faults, and returns those that may meet another in their word. Faults that were gone by `settled`
   * may be forgotten.
   */
  add(arrived: readonly Fault[], settled: number): Fault[] {
    if (this.faults.length + arrived.length > this.capacity) this.makeRoom(arrived.length, settled)
    const first = this.faults.length
    if (first === 0) this.faults = arrived.slice()
    else for (const fault of arrived) this.faults.push(fault)
    const meeting: Fault[] = []
    for (let index = first; index < this.faults.length; index++) {
      const previous = this.link(index)
      if (previous < 0) continue
      const fault = this.faults[index]
      if (this.earlier[previous] >= 0 || this.meet(this.faults[previous], fault)) meeting.push(fault)
    }
    return meeting
  }

  private meet(a: Fault, b: Fault): boolean {
    return a.at <= b.at ? endOf(this.model, a) >= b.at : endOf(this.model, b) >= a.at
  }

  private makeRoom(count: number, settled: number): void {
    const { faults, model } = this
    const kept =
      faults.length < FEWEST_TO_FORGET ? faults : faults.filter((fault) => endOf(model, fault) >= settled)
    requireRoom(kept.length + count)
    this.clear()
    let { capacity } = this
    while (capacity < 2 * kept.length + count) capacity *= 2
    if (capacity > this.capacity) this.allocate(capacity)
    this.faults = kept
    for (let index = 0; index < kept.length; index++) this.link(index)
  }

  /** Makes a fault its word's latest, and returns the index of the one before it. */
  private link(index: number): number {
    const slot = this.slotOf(this.faults[index].word)
    const previous = this.slots[slot] - this.base
    this.slots[slot] = this.base + index
    return (this.earlier[index] = previous)
  }

  private slotOf(word: number): number {
    const { slots, base, faults } = this
    let slot = Math.imul(word ^ (word / 2 ** 32), GOLDEN) >>> this.shift
    while (slots[slot] >= base && faults[slots[slot] - base].word !== word)
      slot = (slot + 1) & (slots.length - 1)
    return slot
  }

  private allocate(capacity: number): void {
    this.capacity = capacity
    this.earlier = new Int32Array(capacity)
    this.slots = new Int32Array(2 * capacity)
    this.shift = Math.clz32(capacity)
    this.base = 1
  }
}
