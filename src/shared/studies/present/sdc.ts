import type { RunResult } from '@shared/results/schema'
import { aChanceOf, namesOf, quoteChance, sentences } from './cells'

type Named = Pick<RunResult, 'sdc'> & { label: string }

/** The SDC of designs that a sentence has just recommended: of several, the highest. */
export function sdcOfChosen(chosen: Named[]): string {
  const worst = highestSdc(chosen)
  return chosen.length === 1
    ? `Its chance of SDC is ${quoteChance(worst.sdc)}.`
    : `Their highest chance of SDC is ${quoteChance(worst.sdc)}, for ${namesOf(worst)}.`
}

/** Also names the first of `rivals`, which come cheapest first, whose SDC is shown to be lower than that of all chosen. */
export function sdcAgainstRivals(chosen: Named[], rivals: Named[]): string {
  const safer = rivals.find(({ sdc }) => chosen.every((one) => sdc.high < one.sdc.low))
  return sentences(
    sdcOfChosen(chosen),
    safer && `${namesOf(safer)} costs more, but has ${aChanceOf('SDC', safer.sdc)}.`,
  )
}

/** For a sentence that does not follow the names of the designs that meet the target. */
export function sdcOfMet(met: Named[]): string {
  const worst = highestSdc(met)
  return met.length === 1
    ? `${namesOf(worst)} has ${aChanceOf('SDC', worst.sdc)}.`
    : `Where the target is met, the highest chance of SDC is ${quoteChance(worst.sdc)}, for ${namesOf(worst)}.`
}

/** Whether the sentence on the most reliable design already gives the SDC of all that meet the target. */
export function isQuoted(met: Named[], mostReliable: Named[]): boolean {
  return met.every((run) => mostReliable.length === 1 && run === mostReliable[0])
}

function highestSdc(runs: Named[]): Named {
  return runs.reduce((a, b) => (b.sdc.high > a.sdc.high ? b : a))
}
