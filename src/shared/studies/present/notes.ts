import { countOf } from '@shared/base/numbers/format'
import { namesOf } from './cells'

const MOST_NAMED = 4

/**
 * Each matter once, with the runs that it holds for. A note's first sentence names its matter. Where the rest has
 * figures that differ from run to run, those of the first run are given.
 */
export function groupNotes(runs: { label: string; notes: string[] }[], noun = 'run'): string[] {
  const matters = new Map<string, { label: string; note: string }[]>()
  for (const { label, notes } of runs) {
    for (const note of notes) {
      const [matter] = note.split(/(?<=\.) (?=[A-Z])/)
      if (!matters.has(matter)) matters.set(matter, [])
      matters.get(matter)!.push({ label, note })
    }
  }
  return [...matters].map(([matter, holders]) => {
    const [{ label, note }] = holders
    const text = holders.every((holder) => holder.note === note)
      ? note
      : `${matter} As an example, ${namesOf({ label })}:${note.slice(matter.length)}`
    if (holders.length >= runs.length && runs.length > 1) return `In every case: ${text}`
    return `${holders.length > MOST_NAMED ? countOf(holders.length, noun) : namesOf(...holders)}: ${text}`
  })
}
