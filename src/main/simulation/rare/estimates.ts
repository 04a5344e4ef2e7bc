import type { Probability } from '@shared/base/math/estimate'
import { Z95 } from '@shared/base/math/intervals'
import { CURVE_STEPS } from '../model/findings'
import {
  errorOf,
  type Influence,
  intervalOf,
  type Mean,
  meanOf,
  STEPS,
  sum,
  sumsOf,
  total,
  unseenIn,
} from './moments'
import type { Group, Plan } from './plan'
import { hazardFromSharing } from './spared'
import { Category, type Tally } from './tally'

export interface Hazard {
  value: number
  low: number
  high: number
}

const GROUPS: Group[] = ['windows', 'words', 'module']
/** Stands for any smaller probability, whose terms a double may not hold. */
export const TINIEST = 1e-300

/**
 * Turns the strata's tallies into figures. Each group gives the mean number F of its units that have failed by a
 * time. The units are independent, so R is the product of (1 − F / units)^units.
 */
export class Estimates {
  /** −ln R at the end of each step of the curve. */
  readonly hazards: Hazard[]
  /** By group: F at the end of each step. */
  readonly counts: Record<Group, Mean[]>
  /** How much of the hazard may be wrong because neighbouring words do not quite fail independently. */
  readonly modelError: number
  /** The same because words share their spares. This can only make the hazard too high. */
  readonly spareError: number
  /** By group and step: the probability of a first failure, for each unit that F gains. */
  private readonly yields: Record<Group, number[]>
  /** By category, and group. Every figure asks for them again. */
  private readonly firsts: Partial<Record<Group, number[]>>[] = []
  private readonly errors = new Map<number, number[]>()

  constructor(
    private readonly plan: Plan,
    private readonly tallies: readonly Tally[],
  ) {
    const { units, model } = plan
    this.counts = byGroup((group) => this.countsOf(group))
    const hazardOf = (group: Group, count: number): number =>
      -units[group] * Math.log1p(-Math.min(Math.max(count, 0) / units[group], 1 - 1e-16))
    const reach = Math.max(model.wordsPerLine, ...model.sources.map((source) => source.reach))
    const failing = this.counts.windows.at(-1)!.value + this.counts.words.at(-1)!.value
    this.modelError = (reach * failing) / model.space.words
    const refused = sum(
      tallies.map((tally, stratum) =>
        plan.strata[stratum].spare === 'refused' ? sum(sumsOf(tally, Category.All)) / tally.samples : 0,
      ),
    )
    this.spareError = refused > 0 ? hazardFromSharing(model, plan.until, refused) / failing : 0

    this.hazards = STEPS.map((step) => {
      const parts = GROUPS.map((group) => {
        const count = this.counts[group][step]
        const { low, high } = intervalOf(count)
        const value = hazardOf(group, count.value)
        return { value, below: value - hazardOf(group, low), above: hazardOf(group, high) - value }
      })
      const value = sum(parts.map((part) => part.value))
      const slack = value * Math.min(this.modelError, 1)
      return {
        value,
        low: Math.max(
          0,
          value * (1 - this.spareError) - slack - Math.hypot(...parts.map(({ below }) => below)),
        ),
        high: value + slack + Math.hypot(...parts.map(({ above }) => above)),
      }
    })
    this.yields = byGroup((group) =>
      STEPS.map((step) => {
        const [before, after] = [this.counts[group][step - 1]?.value ?? 0, this.counts[group][step].value]
        const start = this.hazards[step - 1]?.value ?? 0
        const gain = this.hazards[step].value - start
        const own =
          after === before ? 1 : (hazardOf(group, after) - hazardOf(group, before)) / (after - before)
        return Math.exp(-start) * (gain === 0 ? 1 : -Math.expm1(-gain) / gain) * own
      }),
    )
  }

  /** Of the hazard at the end, from sampling alone. */
  get relativeVariance(): number {
    const { value, error } = total(GROUPS.map((group) => this.counts[group].at(-1)!))
    return (error / value) ** 2
  }

  failureBy(step: number): Probability {
    const { value, low, high } = this.hazards[step]
    return probability(-Math.expm1(-value), -Math.expm1(-low), -Math.expm1(-high))
  }

  /** The probability that the first failure falls in a category. */
  under(category: number): Probability {
    const all = this.failureBy(CURVE_STEPS - 1)
    if (category === Category.All) return all
    const mean = this.meanUnder(category)
    const { low, high } = intervalOf(mean)
    // The first failures that come after a survey of the mission's start are shared out as those before.
    const later =
      this.plan.datedBy < this.plan.model.scenario.mission.duration ? (1 - all.low) * mean.value : 0
    const slack = mean.value * Math.min(this.modelError, 1)
    return probability(
      Math.max(0, mean.value),
      Math.max(0, low - slack - mean.value * this.spareError),
      Math.min(high + slack + later, all.high + later),
    )
  }

  /**
   * The share s of failures in a category: a ratio of two means, P / A. By the delta method its error is that of
   * P − s·A over A, in which the two covary, since they come from the same samples.
   */
  shareUnder(category: number): Probability {
    const [part, all] = [this.meanUnder(category), this.meanUnder(Category.All)]
    if (!(all.value > TINIEST)) return probability(0, 0, 1)
    const share = Math.min(1, Math.max(0, part.value / all.value))
    const slack = share * (1 - share) * Math.min(this.modelError, 1)
    const half =
      slack + Math.hypot(Z95 * Math.hypot(...this.errorsOf(category, share)), all.unseen) / all.value
    return probability(share, Math.max(0, share - half), Math.min(1, share + half))
  }

  /** By stratum: its share of the interval in a category. */
  uncertainties(category: number): number[] {
    return this.errorsOf(category).map((error, stratum) =>
      Math.hypot(Z95 * error, unseenIn(this.tallies[stratum], category)),
    )
  }

  private meanUnder(category: number): Mean {
    return {
      value: sum(GROUPS.flatMap((group) => this.firstFailures(group, category))),
      error: Math.hypot(...this.errorsOf(category)),
      unseen: sum(this.tallies.map((tally) => unseenIn(tally, category))),
    }
  }

  /** By step: the probability that the first failure comes then, in this group and under this category. */
  private firstFailures(group: Group, category: number): number[] {
    return ((this.firsts[category] ??= {})[group] ??= this.sumFirstFailures(group, category))
  }

  private sumFirstFailures(group: Group, category: number): number[] {
    const counts: number[] = new Array(CURVE_STEPS).fill(0)
    this.tallies.forEach((tally, stratum) => {
      if (this.plan.strata[stratum].group !== group || !tally.norms.has(category)) return
      sumsOf(tally, category).forEach((amount, step) => (counts[step] += amount / tally.samples))
    })
    return counts.map((count, step) => count * this.yields[group][step])
  }

  /** By stratum: the standard error of P − share·A, where P is the probability in a category and A that of all. */
  private errorsOf(category: number, share = 0): number[] {
    if (share === 0 && this.errors.has(category)) return this.errors.get(category)!
    const excess = byGroup((group) => {
      const all = this.firstFailures(group, Category.All)
      return this.firstFailures(group, category).map((part, step) => part - share * all[step])
    })
    const influences = byGroup((group) => this.influenceOf(group, excess, share))
    const errors = this.tallies.map((tally, stratum) =>
      errorOf(tally, category, influences[this.plan.strata[stratum].group]),
    )
    if (share === 0) this.errors.set(category, errors)
    return errors
  }

  /** A failure adds its own yield, and takes from every later one the survival that it needs. */
  private influenceOf(group: Group, excess: Record<Group, number[]>, share: number): Influence {
    const units = this.plan.units[group]
    const influence: Influence = { inside: [], outside: [] }
    for (let step = CURVE_STEPS - 1, later = 0; step >= 0; step--) {
      const all = excess.windows[step] + excess.words[step] + excess.module[step]
      const unfailed = Math.max(1 - this.counts[group][step].value / units, 1e-3)
      const taken = (all - excess[group][step] / units) / unfailed
      const loss = later + taken / 2
      influence.inside[step] = (1 - share) * this.yields[group][step] - loss
      influence.outside[step] = -share * this.yields[group][step] - loss
      later += taken
    }
    return influence
  }

  private countsOf(group: Group): Mean[] {
    const curves = this.tallies
      .filter((_, stratum) => this.plan.strata[stratum].group === group)
      .map(({ samples, sums, stepNorms, heaviestRisk }) => {
        let [plain, norm] = [0, 0]
        return stepNorms.map((more, step) =>
          meanOf(
            (plain += sums.get(Category.All * CURVE_STEPS + step) ?? 0),
            (norm = Math.hypot(norm, more)),
            heaviestRisk,
            samples,
          ),
        )
      })
    return STEPS.map((step) => total(curves.map((curve) => curve[step])))
  }
}

function probability(value: number, low: number, high: number): Probability {
  return value > TINIEST
    ? { value, low, high: Math.max(value, high) }
    : { value: 0, low: 0, high: Math.max(high, TINIEST), bound: 'upper' }
}

function byGroup<T>(make: (group: Group) => T): Record<Group, T> {
  return { windows: make('windows'), words: make('words'), module: make('module') }
}
