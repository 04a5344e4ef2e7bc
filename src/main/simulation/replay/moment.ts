import type { Mission } from '../direct/mission'
import { REPLACEMENT } from '../fate/spares'
import { endOf, type Failure } from '../fate/word-fate'
import type { Fault } from '../faults/fault'

/** A mission at the end of a step. */
export interface Moment {
  mission: Mission
  from: number
  now: number
  /** Set when the step ends in the failing read. */
  failure?: Failure
}

export interface WordState {
  present: readonly Fault[]
  /** The faults that went during the step. */
  gone: Fault[]
  replacedAt?: number
}

/** At a failure, the array is shown as the read found it, before any write of that instant. */
export function isOver({ now, failure }: Moment, end: number): boolean {
  return failure ? end < now : end <= now
}

export function wordState(moment: Moment, word: number): WordState {
  const { mission, from, now, failure } = moment
  const faults = mission.faultsOf(word)
  const replacements = faults.filter(({ kind }) => kind === REPLACEMENT).map(({ at }) => at)
  const [present, gone]: Fault[][] = [[], []]
  for (const fault of faults) {
    if (fault.at > now || fault.kind === REPLACEMENT) continue
    const end = Math.min(endOf(mission.model, fault), replacements.find((at) => at > fault.at) ?? Infinity)
    if (!isOver(moment, end)) present.push(fault)
    else if (end > from) gone.push(fault)
  }
  return {
    present: failure?.word === word ? failure.faults : present,
    gone,
    replacedAt: replacements.filter((at) => isOver(moment, at)).at(-1),
  }
}

export function writtenAt({ mission, now }: Moment, word: number): number {
  return mission.model.schedule.writes?.previous(word, now) ?? 0
}
