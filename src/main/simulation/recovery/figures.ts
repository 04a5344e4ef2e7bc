import { formatPercent } from '@shared/base/numbers/format'
import { stated } from '@shared/base/yaml/fields'
import type { RunOptions } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import { isTransient } from '../faults/fault'
import { orBound } from '../model/findings'
import type { Model } from '../model/model'
import type { RunContext } from '../model/run-context'
import { type Counting, countErrors } from './count'
import { type Amount, atMost, downShareOf, scaled, widthOf } from './counted'
import { hasLastingFaults } from './errors'

export type RecoveryFigures = Required<Pick<RunResult, 'counts' | 'availability' | 'downShare'>>

type FirstError = Pick<RunResult, 'failure' | 'sdc'>

const UNLIKELY = 0.1

/** What a result gains by `recovery`. `first` is what is known of the first error. */
export async function recoveryFigures(
  context: RunContext,
  engine: RunOptions['engine'],
  first?: FirstError,
): Promise<{ figures: RecoveryFigures & Pick<RunResult, 'asked'>; late: boolean; notes: string[] }> {
  const { model, missions } = context
  const { phases, scenario } = model
  const known = first && sdcByFirstError(model, first)
  const resolveSdc = context.resolveSdc && !known
  const counting = await countErrors({ ...context, resolveSdc }, engine)
  const { due, lost } = counting
  const sdc =
    known && known.high - known.low < counting.sdc[0].high - counting.sdc[0].low
      ? within(counting.sdc, known)
      : counting.sdc
  const timeShares = phases.timeShares()
  const byPhase = due.slice(1).map((_, label) => ({
    name: phases.labels[label],
    timeShare: timeShares[label],
    due: shown(due[label + 1]),
    sdc: shown(sdc[label + 1]),
  }))
  const figures = {
    counts: {
      ...totals(due[0], sdc[0], scenario.mission.duration),
      phases: byPhase.filter(({ timeShare }) => timeShare > 0),
      ...(lost && { lost: { chance: shown(lost.chance), share: shown(lost.share), curve: lost.curve } }),
      engine: counting.engine,
      samples: counting.samples,
      ...(counting.thin && { thin: true as const }),
    },
    asked: stated({ engine: engine ?? 'auto', missions }),
    ...availabilityOf(downShareOf(counting)),
  }
  return { figures, late: counting.late, notes: notesOn(context, counting, engine) }
}

/**
 * A memory without lasting faults has about as many SDCs after a first error as before, so their number is within the
 * factor 1 − `failure` of the chance that the first is one. The tables know that chance where no sample would show it.
 */
function sdcByFirstError(model: Model, { failure, sdc }: FirstError): Amount | undefined {
  if (hasLastingFaults(model) || failure.high > UNLIKELY) return undefined
  const survival = 1 - failure.high
  return { value: sdc.value / (1 - failure.value / 2), low: sdc.low * survival, high: sdc.high / survival }
}

/** Puts a better total in place of a sampled one. No phase can have more than that. */
function within([, ...phases]: Amount[], total: Amount): Amount[] {
  return [total, ...phases.map((phase) => atMost(phase, total.high))]
}

export function totals(
  due: Amount,
  sdc: Amount,
  duration: number,
): Pick<RecoveryFigures['counts'], 'due' | 'sdc' | 'duePerDay' | 'sdcPerDay'> {
  return {
    due: shown(due),
    sdc: shown(sdc),
    duePerDay: shown(scaled(due, 24 / duration)),
    sdcPerDay: shown(scaled(sdc, 24 / duration)),
  }
}

export function availabilityOf(down: Amount): Omit<RecoveryFigures, 'counts'> {
  const downShare = shown(down)
  const low = 1 - downShare.high
  const availability: Amount = downShare.bound
    ? { value: low, low, high: 1, bound: 'lower' }
    : { value: 1 - downShare.value, low, high: 1 - downShare.low }
  return { availability, downShare }
}

export function shown(amount: Amount): Amount {
  return amount.high > 0 ? orBound(amount) : amount
}

function notesOn(
  { model, precision, missions }: RunContext,
  counting: Counting,
  engine: RunOptions['engine'],
): string[] {
  const { due, sdc, late, thin, referral } = counting
  const kinds = [...model.sources, ...model.regionSources].map(({ kind }) => kind)
  const reached = widthOf(due[0])
  return [
    thin &&
      'Do not rely on these counts: the time limit passed after only a few errors were sampled, so they may be several times higher than their intervals say. Raise the limit.',
    engine === 'rare' &&
      referral &&
      `The rare engine cannot count here, because ${referral}. The direct engine counted instead.`,
    late &&
      !thin &&
      'The time limit cut the counting of errors short, so a repeat may give other counts within these intervals.',
    !late &&
      missions === undefined &&
      reached > 2 * precision &&
      !shown(due[0]).bound &&
      `The count of DUEs is known only to ±${formatPercent(reached)}: each recovery changes the errors that follow, and the mission has too many faults to be played.`,
    !model.schedule.scrubs &&
      !model.schedule.reads &&
      'Nothing reads the memory before the mission ends, so it has one DUE at most, and that costs no time. Set workload.reads to how it is used.',
    hasLastingFaults(model) &&
      sdc[0].value > 0 &&
      'Lasting faults that give an SDC by themselves count as one SDC, although no rewrite mends their words.',
    kinds.some((kind) => !isTransient(kind) && kind.lifetime < Infinity) &&
      'A recovery is taken to end functional interrupts and intermittent faults, as a reset would.',
  ].filter((note) => typeof note === 'string')
}
