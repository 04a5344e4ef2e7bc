import { Z95 } from '@shared/base/math/intervals'
import { inOrder } from '@main/jobs/in-order'
import { isTransient } from '../faults/fault'
import { decodingCost } from '../model/model'
import type { RunContext } from '../model/run-context'
import { allocate, MOST_GROWTH } from '../rare/allocation'
import { TINIEST } from '../rare/estimates'
import { sum } from '../rare/moments'
import type { Plan } from '../rare/plan'
import { sideBudget } from '../rare/refine'
import { countingPlans, type ErrorKind } from './by-samples'
import { Corrections } from './corrections'
import { type Amount, mayMissAvailability, plus, widthOf } from './counted'
import { addTally, type CountTally, emptyTally, meanIn, Measure } from './tally'
import { countedSamplesTask } from './tasks'

const PILOT_SAMPLES = 128
/** Weights are skewed, and fewer errors would often lack the heavy ones that the interval must know of. */
const FEWEST_HITS = 200
const MOST_SAMPLES = 2e8
/** Some tens of milliseconds of work with a short code. */
const BATCH_SAMPLES = 2048
/** Past this many incurable DUEs, the memory is lost too early for the curve's steps. */
const MOST_INCURABLE = 3

/** A figure as a sum of measures, each with the most that one error adds to it. */
type Figure = [measure: number, perError: number][]

/** The rare engine's samples of both kinds of error. Rounds are planned from merged sums, so threads change nothing. */
export class CountSurvey {
  corrections!: Corrections
  /** Whether the time limit has cut some work short. */
  late = false
  private readonly plan: Plan
  private readonly tallies: Record<ErrorKind, CountTally[]>

  private constructor(private readonly context: RunContext) {
    this.plan = countingPlans(context.model).sdc
    this.tallies = { due: this.plan.strata.map(emptyTally), sdc: this.plan.strata.map(emptyTally) }
  }

  static async pilot(context: RunContext): Promise<CountSurvey> {
    const survey = new CountSurvey(context)
    const counts = survey.plan.strata.map(() => PILOT_SAMPLES)
    for (const kind of ['due', 'sdc'] as const)
      if (!survey.obstacle) await survey.take(kind, counts, Infinity)
    return survey
  }

  /** Why the method does not hold, if it does not. */
  get obstacle(): string | undefined {
    const { obstacle, lasting } = this.plan
    if (obstacle) return obstacle
    if (Object.values(this.tallies).some((own) => own.some(({ abandoned }) => abandoned)))
      return 'words with lasting faults outlive too many upsets to follow'
    if (lasting.some(({ kind }) => isTransient(kind)))
      return 'words with lasting faults meet many upsets between two rewrites'
    return this.corrections?.incurable.value > MOST_INCURABLE
      ? 'lasting faults soon defeat the code'
      : undefined
  }

  /** Whether the time limit came before enough DUEs were sampled for their interval to be trusted. */
  get isThin(): boolean {
    return this.late && this.samplesForHits('due').some((count) => count > 0)
  }

  /**
   * By stratum: the further samples that would give the one that decides a count enough errors. Strata of more faults
   * fail readily and add little, so their errors say nothing of it.
   */
  private samplesForHits(kind: ErrorKind): number[] {
    const tallies = this.tallies[kind]
    const means = tallies.map((tally) => meanIn(tally, kind === 'due' ? Measure.Due : Measure.Sdc, 1).value)
    const deciding = means.indexOf(Math.max(...means))
    return tallies.map(({ hits, samples }, stratum) =>
      stratum === deciding && hits > 0 && hits < FEWEST_HITS
        ? Math.ceil(samples * Math.min((1.1 * FEWEST_HITS) / hits - 1, MOST_GROWTH))
        : 0,
    )
  }

  /** Spends a fixed budget on each figure or, with `toTheEnd`, all that the DUEs and the down share need. */
  async refine(toTheEnd: boolean): Promise<void> {
    const { model, resolveSdc } = this.context
    const { mission, recovery } = model.scenario
    const down: Figure = [[Measure.Recovering, Math.min(1, recovery!.time / mission.duration)]]
    if (this.corrections.counted().lost) down.push([Measure.Lost, 1])
    const seen = this.amountOf('due', [[Measure.Due, 1]]).value > 0
    if (!toTheEnd || seen) {
      await this.resolve('due', [[Measure.Due, 1]], toTheEnd)
      // An outage for good that no sample has shown may never be, and is waited for only if it could decide a target.
      const known = down.every((term) => this.amountOf('due', [term]).value > 0)
      await this.resolve(
        'due',
        down,
        toTheEnd && (known || mayMissAvailability(mission, this.amountOf('due', down))),
      )
    }
    const seenSilent = this.amountOf('sdc', [[Measure.Sdc, 1]]).value > 0
    if (!toTheEnd || resolveSdc || (!seen && seenSilent))
      await this.resolve('sdc', [[Measure.Sdc, 1]], toTheEnd)
  }

  private amountOf(kind: ErrorKind, figure: Figure): Amount {
    return figure.map(([measure, perError]) => this.corrections.raw(kind, measure, perError)).reduce(plus)
  }

  private async resolve(kind: ErrorKind, figure: Figure, toTheEnd: boolean): Promise<void> {
    const { precision, model, report, deadline } = this.context
    const budget = toTheEnd ? MOST_SAMPLES : sideBudget(precision) / decodingCost(model)
    for (let left = budget; left > 0 && !this.obstacle && !this.late;) {
      const amount = this.amountOf(kind, figure)
      const wanted = Math.max(0.9 * precision - this.corrections.slack, precision / 2)
      const hits = sum(this.tallies[kind].map((tally) => tally.hits))
      const shortfall = Math.max((widthOf(amount) / wanted) ** 2, FEWEST_HITS / hits)
      if (amount.high <= TINIEST) return
      const forWidth = shortfall > 1 ? this.samplesToGain(kind, figure, shortfall) : []
      const counts = this.samplesForHits(kind).map((count, stratum) =>
        Math.max(count, forWidth[stratum] ?? 0),
      )
      const round = sum(counts)
      if (round === 0) return
      report({ stage: 'Counting errors', fraction: Math.min(1, 1 / shortfall) })
      await this.take(
        kind,
        counts.map((count) => Math.ceil(count * Math.min(1, left / round))),
        deadline,
      )
      left -= round
    }
  }

  private samplesToGain(kind: ErrorKind, figure: Figure, factor: number): number[] {
    const tallies = this.tallies[kind]
    const uncertainties = tallies.map((tally) =>
      sum(
        figure
          .map((term) => meanIn(tally, ...term))
          .map(({ error, unseen }) => Math.hypot(Z95 * error, unseen)),
      ),
    )
    return allocate(tallies, uncertainties, factor)
  }

  private async take(kind: ErrorKind, counts: number[], deadline: number): Promise<void> {
    const { workers, model, seed } = this.context
    const tallies = this.tallies[kind]
    const size = Math.ceil(BATCH_SAMPLES / decodingCost(model))
    const batches = counts.flatMap((wanted, stratum) =>
      Array.from({ length: Math.ceil(wanted / size) }, (_, index) => ({
        seed,
        kind,
        stratum,
        first: tallies[stratum].samples + index * size,
        count: Math.min(size, wanted - index * size),
      })),
    )
    let done = 0
    for await (const part of inOrder(workers, countedSamplesTask, model.scenario, batches, deadline)) {
      addTally(tallies[batches[done++].stratum], part)
      if (part.abandoned) return
    }
    this.late ||= done < batches.length
    if (this.tallies.sdc.every(({ samples }) => samples > 0))
      this.corrections = new Corrections(this.plan, this.tallies)
  }
}
