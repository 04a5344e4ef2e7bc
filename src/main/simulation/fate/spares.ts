import { byArrival, type Fault, type FaultKind } from '../faults/fault'
import type { Model } from '../model/model'

/** Stands among a word's faults, and ends all that came before it. The spare is as fallible as any word. */
export const REPLACEMENT: FaultKind = {
  name: 'spare word',
  effect: 'invert',
  lifetime: Infinity,
  footprint: { mostBits: 0, groups: () => [] },
}

/** Each new data show a stuck cell half of the time. */
const MOST_WRITES_AWAITED = 64

/** Spare words. A scrub that finds a word still wrong after writing it back replaces it, while any is left. */
export class Spares {
  private left: number
  /** By word, its replacements so far, some of them still to come. */
  private readonly replacedAt = new Map<number, number[]>()

  constructor(private readonly model: Model) {
    this.left = model.scenario.memory.spares ?? 0
  }

  /** Appends the replacements that the faults of a span lead to. Spares are promised in order of arrival. */
  assign(faults: Fault[]): void {
    if (this.left === 0) return
    for (const fault of faults.filter(({ kind }) => kind.lifetime === Infinity).sort(byArrival)) {
      const { word } = fault
      const at = this.foundAt(fault)
      const replaced = this.replacedAt.get(word) ?? []
      if (at === Infinity || replaced.some((time) => time > fault.at && time <= at)) continue
      this.replacedAt.set(word, [...replaced, at])
      faults.push({ word, at, bits: [], kind: REPLACEMENT })
      if (--this.left === 0) return
    }
  }

  private foundAt(fault: Fault): number {
    const {
      schedule: { scrubs, writes },
      reader,
    } = this.model
    const { word } = fault
    for (let time = fault.at, tries = 0; scrubs && tries < MOST_WRITES_AWAITED; tries++) {
      const scrub = scrubs.next(word, time)
      if (reader.shows(word, [fault], writes?.previous(word, scrub) ?? 0)) return scrub
      if (!writes) break
      time = writes.next(word, scrub)
    }
    return Infinity
  }
}
