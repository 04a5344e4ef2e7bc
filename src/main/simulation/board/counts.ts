// A board's counts and availability, from those of one copy of each memory. See docs/recovery.md.
//
// Counts add up over all copies. Copies are independent, so with q(t) the chance that one is out of service, an entry is
// down with the chance P(Binomial(count, q) > count − needed), and the board when any entry is. That is averaged over
// the mission, and is not linear in q: copies are down together more often where a flare or their age makes q high.
import { InputError } from '@shared/base/errors/input-error'
import { binomialLimit } from '@shared/base/math/binomial'
import type { Estimate, Probability } from '@shared/base/math/estimate'
import { ratesOf } from '@shared/results/rates'
import type { RunResult } from '@shared/results/schema'
import type { BoardMemory } from '@shared/scenario/board'
import type { Scenario } from '@shared/scenario/scenario'
import { lowerBound } from '../model/findings'
import { STEPS } from '../rare/moments'
import { type Amount, scaled } from '../recovery/counted'
import { availabilityOf, type RecoveryFigures, shown, totals } from '../recovery/figures'
import { type Combined, type Entry, sumOver } from './combine'
import type { Side } from './copy-curve'
import { sum } from './first-failure'
import { chanceOf, hasSpares, hazardOf } from './redundancy'

type Named = Entry & BoardMemory
type Counts = RecoveryFigures['counts']
type Rates = Pick<RunResult, 'dueFit' | 'sdcFit'>

/** One copy, with or without recovery. */
interface Life extends Pick<Counts, 'due' | 'sdc' | 'phases'> {
  /** By step, and then at the end: the chance that it is out of service for good. */
  lost: Record<Side, number[]>
  recovering: Record<Side, number>
}

/** How recoveries are spread over the mission: evenly, as the DUEs are over the phases, or more of them late too. */
type Spread = 'even' | 'byPhase' | 'growing'

/** Recoveries stay in the phase of their DUEs if it is this many times as long as they and the wait for a read. */
const LONG_PHASE = 10

/** What a board's result gains beside `combined`. Without recovery in any memory, that is only the FIT of each class. */
export function boardCounts(
  entries: Named[],
  combined: Combined,
): (Rates | RecoveryFigures) & { notes: string[] } {
  const counted = entries.flatMap(({ copy }) => copy.counts ?? [])
  if (counted.length === 0) return { ...boardRates(entries, combined), notes: [] }
  const lives = entries.map(lifeOf)
  const total = (amountIn: (life: Life) => Amount): Amount => {
    const terms = lives.map((life, index) => scaled(amountIn(life), entries[index].count))
    return sumOver(entries, terms)
  }
  const phases = counted.find(({ phases }) => phases.length > 0)?.phases ?? []
  const { down, lost } = outages(entries, lives, phases)
  const counts: Counts = {
    ...totals(
      total(({ due }) => due),
      total(({ sdc }) => sdc),
      entries[0].scenario.mission.duration,
    ),
    phases: phases.map((phase) => ({
      ...phase,
      due: shown(total((life) => inPhase(life, 'due', phase))),
      sdc: shown(total((life) => inPhase(life, 'sdc', phase))),
    })),
    ...(lost.chance.high > 0 && { lost }),
    engine: counted.some(({ engine }) => engine === 'rare') ? 'rare' : 'direct',
    samples: sum([...new Set(counted)].map(({ samples }) => samples)),
    ...(counted.some(({ thin }) => thin) && { thin: true }),
  }
  return { counts, ...availabilityOf(down), notes: notesOn(entries) }
}

/** A sum over the entries, since the shares of the board's first failure say little of a fleet's whole mission. */
function boardRates(entries: Named[], combined: Combined): Rates {
  const { duration } = entries[0].scenario.mission
  const rate = (key: keyof Rates): Estimate => {
    const terms = entries.map((entry, index) => {
      const [figures, times] = hasSpares(entry) ? [combined.entries[index], 1] : [entry.copy, entry.count]
      const { value, low, high } = ratesOf(figures, duration)[key]
      return { value: times * value, low: times * low, high: times * (high ?? Infinity) }
    })
    const { value, low, high } = sumOver(entries, terms)
    return high < Infinity ? shown({ value, low, high }) : lowerBound(low)
  }
  return { dueFit: rate('dueFit'), sdcFit: rate('sdcFit') }
}

function bySide<T>(make: (side: Side) => T): Record<Side, T> {
  return { value: make('value'), low: make('low'), high: make('high') }
}

function lifeOf(entry: Named): Life {
  const { counts, downShare } = entry.copy
  if (!counts || !downShare) return lifeWithoutRecovery(entry)
  const { lost } = counts
  // A loss that no sample has shown is taken to come evenly in time.
  const shape = lost?.curve.some(Boolean) ? lost.curve : STEPS.map((step) => step + 0.5)
  const mean = sum(shape) / shape.length
  return {
    ...counts,
    lost: bySide((side) => [
      ...shape.map((chance) => Math.min(1, (chance / mean) * (lost?.share[side] ?? 0))),
      lost?.chance[side] ?? 0,
    ]),
    recovering: bySide((side) => Math.max(0, downShare[side] - (lost?.share[side] ?? 0))),
  }
}

/**
 * It is out of service from its first DUE on, and has SDCs until then. With D and S the hazards of the two, it has
 * 1 − e^−D DUEs, and S / D times as many SDCs.
 */
function lifeWithoutRecovery({ name, copy }: Named): Life {
  const { failure, due, sdc, curve, phases } = copy
  const opposite = { value: 'value', low: 'high', high: 'low' } as const
  const share = bySide((side) => {
    const others = sdc[opposite[side]]
    return due[side] > 0 ? due[side] / (due[side] + others) : 0
  })
  const lostBy = (chance: number, side: Side): number =>
    share[side] > 0 ? chanceOf(share[side] * hazardOf(chance)) : 0
  const dues = bySide((side) => lostBy(failure[side], side))
  const sdcs = bySide((side) => {
    const [chance, flagged] = [failure[side], share[opposite[side]]]
    const errors = flagged > 0 ? chanceOf(flagged * hazardOf(chance)) / flagged : hazardOf(chance)
    return sdc[side] > 0 && chance > 0 ? (sdc[side] * errors) / chance : 0
  })
  if (sdcs.high === Infinity)
    throw new InputError(
      `${name} is certain to have an SDC, and without "recovery" no later one is counted. Give it a recovery too.`,
    )
  const part = (count: Amount, of: Probability): Amount => bySide((side) => count[side] * of[side])
  return {
    due: dues,
    sdc: sdcs,
    phases: phases.map((phase) => ({ ...phase, due: part(dues, phase.share), sdc: part(sdcs, phase.share) })),
    lost: bySide((side) => {
      const ends = curve.map((point) => lostBy(point.failure[side], side))
      return [...STEPS.map((step) => (ends[step] + ends[step + 1]) / 2), dues[side]]
    }),
    recovering: bySide(() => 0),
  }
}

/** A memory that gives no counts by phase has them somewhere in the mission, and most likely evenly. */
function inPhase(life: Life, kind: 'due' | 'sdc', { name, timeShare }: Counts['phases'][number]): Amount {
  const { value, high } = life[kind]
  return (
    life.phases.find((phase) => phase.name === name)?.[kind] ?? { value: value * timeShare, low: 0, high }
  )
}

function outages(
  entries: Named[],
  lives: Life[],
  phases: Counts['phases'],
): { down: Amount; lost: NonNullable<Counts['lost']> } {
  const timeShares = phases.length > 0 ? phases.map(({ timeShare }) => timeShare) : [1]
  const downWhen = (chances: number[]): number =>
    chanceOf(sum(entries.map((entry, index) => hazardOfOutage(entry, chances[index]))))
  const lostCurve = (side: Side): number[] =>
    lives[0].lost[side].map((_, step) => downWhen(lives.map(({ lost }) => lost[side][step])))
  const downShare = (side: Side, spread: Spread): number => {
    const byPhase = lives.map((life) => (spread === 'even' ? [] : phaseFactors(life, side, phases)))
    const at = (step: number, phase: number): number[] =>
      lives.map(({ lost, recovering }, index) => {
        const growth = spread === 'growing' && ages(entries[index]) ? (2 * step + 1) / STEPS.length : 1
        return Math.min(1, lost[side][step] + recovering[side] * (byPhase[index][phase] ?? 1) * growth)
      })
    return (
      sum(timeShares.map((share, phase) => share * sum(STEPS.map((step) => downWhen(at(step, phase)))))) /
      STEPS.length
    )
  }
  const likeliest: Spread = entries.every(({ scenario }) => keepsToPhases(scenario)) ? 'byPhase' : 'even'
  const spreads = [...new Set<Spread>([likeliest, 'byPhase', 'growing'])]
  const curves = bySide(lostCurve)
  return {
    down: {
      value: downShare('value', likeliest),
      low: Math.min(...spreads.map((spread) => downShare('low', spread))),
      high: Math.max(...spreads.map((spread) => downShare('high', spread))),
    },
    lost: {
      chance: shown(bySide((side) => curves[side].at(-1)!)),
      share: shown(bySide((side) => sum(curves[side].slice(0, -1)) / STEPS.length)),
      curve: curves.value.slice(0, -1),
    },
  }
}

/** −ln of the chance that enough copies are in service. */
function hazardOfOutage(entry: Named, chance: number): number {
  if (!hasSpares(entry) || chance === 0 || chance === 1) return entry.count * hazardOf(chance)
  return binomialLimit(entry.count, chance / (1 - chance), entry.count - entry.needed).hazard
}

/** By phase: how much more of it is spent recovering than of the mission. No phase can hold more than its own time. */
function phaseFactors(life: Life, side: Side, phases: Counts['phases']): number[] {
  const dues = phases.map((phase) => inPhase(life, 'due', phase).value)
  if (!(sum(dues) > 0)) return []
  const factors = dues.map((due, index) => due / sum(dues) / phases[index].timeShare)
  const excess = Math.max(...factors) - 1
  const kept = excess > 0 ? Math.min(1, (1 / life.recovering[side] - 1) / excess) : 1
  return factors.map((factor) => 1 + kept * (factor - 1))
}

function keepsToPhases({ recovery, scrub, environment, mission }: Scenario): boolean {
  if (!recovery || !environment) return true
  const { phases, cycle, events } = environment
  const delay = recovery.time + (scrub?.period ?? mission.duration)
  return [...phases, ...cycle, ...events].every(({ duration }) => duration > LONG_PHASE * delay)
}

function ages({ copy, scenario }: Named): boolean {
  const lasts = copy.causes.some(({ cause }) => cause !== 'strike' && cause !== 'accumulation')
  return lasts || !!(scenario.part.wear ?? scenario.checkPart?.wear)
}

function notesOn(entries: Named[]): string[] {
  const without = entries.filter(({ copy }) => !copy.counts).map(({ name }) => name)
  return [
    without.length > 0 &&
      `${without.join(', ')}: Without "recovery", a copy is out of service for good from its first DUE on.`,
    entries.some((entry) => hasSpares(entry) && entry.copy.counts) &&
      'The counts take in the DUEs of every copy, also those that a spare covers. Only they and the availability let a copy recover: failure and MTTF do not.',
  ].filter((note) => note !== false)
}
