// With erasure flags, a few broken cells fail few words: most hold data that they do not spoil, or are flagged. A decoding
// costs far less than a sample, so many cells, data and flags are tried, and the first choice that can fail is played.
import type { Random } from '@shared/base/math/random'
import { byArrival, type Fault } from '../faults/fault'
import { Risk } from '../proof/exhaustive'
import type { Plan, Stratum } from './plan'

export const CHOICES_SCREENED = 24

/** Whether all that a word can hold in this stratum is its first data, under the broken cells that have come so far. */
export function screens({ model, lasting, key, brief }: Plan, { withTransients, spare }: Stratum): boolean {
  if (!model.reader.sensor || model.schedule.writes || key !== undefined || brief || withTransients || spare)
    return false
  return lasting.every(({ kind }) => kind.lifetime === Infinity && kind.footprint.mostBits === 1)
}

/**
 * Moves the faults to cells, and gives the model a key, under which they can fail their word. Returns the share of the
 * choices that can.
 */
export function screen({ model }: Plan, word: number, faults: Fault[], random: Random): number {
  const { realization, reader, prover } = model
  const trial = faults.sort(byArrival).map((fault) => ({ ...fault }))
  const cells = trial.map(({ kind }) => kind.footprint.groups()!)
  const states = trial
    .map((_, index) => trial.slice(0, index + 1))
    .filter((state) => prover.riskOf(state.map(({ kind }) => kind)) > Risk.None)
  const fails = (state: Fault[]): boolean => reader.read(word, state, 0) !== 'fine'
  let [kept, count] = [realization.key, 0]
  for (let tries = 0; tries < CHOICES_SCREENED; tries++) {
    realization.key = random.int32()
    for (let index = 0; index < trial.length; index++)
      trial[index].bits = cells[index][random.below(cells[index].length)]
    if (!states.some(fails) || count++ > 0) continue
    kept = realization.key
    trial.forEach((fault, index) => (faults[index] = { ...fault }))
  }
  realization.key = kept
  return count / CHOICES_SCREENED
}
