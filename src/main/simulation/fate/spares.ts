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
  /** By word, its replacements so far, some of them still to come. */
  private readonly replacedAt = new Map<number, number[]>()

  constructor(
    private readonly model: Model,
    private left = model.scenario.memory.spares ?? 0,
  ) {}

  /** Appends the replacements that the faults of a span lead to. */
  assign(faults: Fault[]): void {
    if (this.left > 0) for (const { replacement } of this.requestsOf(faults)) faults.push(replacement)
  }

  /** Promises spares, in order of arrival, to those of the faults that need one. */
  requestsOf(faults: readonly Fault[]): { fault: Fault; replacement: Fault }[] {
    const requests = []
    for (const fault of faults.filter(({ kind }) => kind.lifetime === Infinity).sort(byArrival)) {
      if (this.left === 0) break
      const { word } = fault
      const at = this.foundAt(fault)
      const replaced = this.replacedAt.get(word) ?? []
      if (at === Infinity || replaced.some((time) => time > fault.at && time <= at)) continue
      this.replacedAt.set(word, [...replaced, at])
      requests.push({ fault, replacement: { word, at, bits: [], kind: REPLACEMENT } })
      this.left--
    }
    return requests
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
