// Where all faults are transient and small, failure parts into two factors that share no input:
//
//   hazard = words · Σ exposure(J, K) · P(J + K events fail a word, from the J-th on)
//
// The second is the decoder's, and depends on the code, the layout and the clusters. It is tabulated once (table.ts).
// The first holds the rates, the period and the length, and is integrated (exposure.ts). See docs/rare-engine.md.

import { range } from '@shared/base/math/combinations'
import type { Estimate, Probability } from '@shared/base/math/estimate'
import { CAUSES } from '@shared/results/causes'
import type { CurvePoint } from '@shared/results/run'
import { breakdown, CURVE_STEPS, type Findings, lowerBound, NEVER, orBound } from '../model/findings'
import { decodingCost } from '../model/model'
import type { Interim, RunContext } from '../model/run-context'
import { type Hazard, TINIEST } from '../rare/estimates'
import { sampleMttf } from '../rare/mttf'
import { Density, TooManyNodes } from './density'
import { MANY_REPEATS } from './exposure'
import { Hazards, type Slice, SPENT } from './hazard'
import { areaUnder, followLife, type Life, lifeWeights } from './mttf'
import type { FailureType } from './outcomes'
import { type EventStream, ROWS_WITHOUT_EDGES, streamOf } from './stream'
import { type Sum, Table } from './table'

/** The bits that may be decoded for a figure that does not decide when a run stops, at the default precision. */
const SIDE_BUDGET = 2e7
const MOST_DRAWS = 2e8
/** The weights of a BCH code are those of a random code to about this, and the errors in a symbol are not quite even. */
const WEIGHTS_ERROR = 0.15
/** A bound on the error of the integrals over time, which the tests check against formulas. */
const QUADRATURE_ERROR = 1e-3
const BY_WEIGHTS =
  "The chance of SDC follows from the code's weight distribution, since its decoder miscorrects too seldom for that to be seen. Its interval allows 15 % for this."

/** Undefined where the method does not hold, or would cost more than sampling. */
export function runTables(context: RunContext): Promise<Findings | undefined> {
  return attempt(context, (run) => run.all())
}

/** −ln R at the mission's end alone, for at most so many bits decoded. */
export function tabulateHazard(context: RunContext, budget: number): Promise<Hazard | undefined> {
  return attempt(context, (run) => run.hazardAlone(budget))
}

async function attempt<T>(
  context: RunContext,
  work: (run: TableRun) => Promise<T | undefined>,
): Promise<T | undefined> {
  const stream = streamOf(context.model)
  try {
    return stream && (await work(new TableRun(context, stream)))
  } catch (error) {
    if (error instanceof TooManyNodes) return undefined
    throw error
  }
}

class TableRun {
  private readonly table: Table
  private readonly hazards: Hazards
  private readonly duration: number
  /** The mean number of events in a word between two rewrites. */
  private readonly crowding: number
  /** The mission's slices, and by step of the curve, how many have ended. */
  private slices: Slice[] = []
  private ends: number[] = []
  private inTime = true

  constructor(
    private readonly context: RunContext,
    private readonly stream: EventStream,
  ) {
    const { model } = context
    this.duration = model.scenario.mission.duration
    const perMission = stream.terms.reduce(
      (sum, term) => sum + term.scale * term.intensity.between(0, this.duration),
      0,
    )
    this.crowding =
      perMission * Math.min(1, model.schedule.usualWindow / this.duration) + (stream.perWrite?.(0) ?? 0)
    this.table = new Table(context, stream, this.crowding)
    this.hazards = new Hazards(new Density(model, stream, this.table.fewest, this.table.last), this.table)
  }

  async hazardAlone(budget: number): Promise<Hazard | undefined> {
    if (!(await this.resolveFailure(budget))) return undefined
    const sum = this.hazards.sum(this.hazards.total(this.slices))
    return { value: sum.value, low: lowEnd(sum), high: sum.value + sum.half }
  }

  async all(): Promise<Findings | undefined> {
    const { precision, skip = [], resolveSdc } = this.context
    if (!(await this.resolveFailure(Infinity))) return undefined
    const stoppedBy = this.inTime ? 'precision' : 'time'

    const budget = SIDE_BUDGET * Math.min(4, (0.05 / precision) ** 2)
    if (this.inTime && !skip.includes('split')) await this.refine(() => this.classSum(false), budget)
    if (this.inTime && (resolveSdc || !skip.includes('split')))
      await this.refine(() => this.classSum(true), resolveSdc ? Infinity : budget)
    const figures = this.figures()
    // The MTTF's further draws come last, so that leaving it out changes no other figure.
    return { ...figures, stoppedBy, mttfHours: await this.mttf(budget) }
  }

  /** Returns whether the method holds. */
  private async resolveFailure(budget: number): Promise<boolean> {
    const { table, context } = this
    // A word of few bits that meets many events is often right again by chance, which the table does not follow.
    if (table.many > table.last + 1 && context.model.codec.k < 16) return false
    await table.raise(
      range(table.columns.length).filter((index) => table.columns[index].count === table.fewest),
    )
    this.cutMission()
    const before = this.hazard
    await this.refine(() => this.failureSum(), budget, true)
    // The slices were cut by the first draws, which may have said little.
    if (this.hazard > 0.03 && Math.abs(this.hazard / before - 1) > 0.2) this.cutMission()
    // Near the end of a double's range, the terms of an integral underflow.
    if (this.table.hits > 0 && this.hazard < 1e20 * TINIEST) return false
    return this.modelError(Math.min(this.hazard, 2)) <= context.precision / 4
  }

  private get hazard(): number {
    return this.hazards.of(this.hazards.total(this.slices))
  }

  private cutMission(): void {
    this.hazards.update()
    this.hazards.density.resetWork()
    this.slices = []
    let before = 0
    this.ends = range(CURVE_STEPS).map((step) => {
      before = this.hazards.slice(this.timeAt(step), this.timeAt(step + 1), before, this.slices)
      return this.slices.length
    })
  }

  private timeAt(step: number): number {
    return this.duration * (step / CURVE_STEPS)
  }

  /** Draws until a sum has the precision asked for, or the budget of bits is spent. */
  private async refine(sumOf: () => Sum, budget: number, decides = false): Promise<void> {
    const { precision, deadline, enough, report } = this.context
    for (let left = budget; left > 0;) {
      const sum = sumOf()
      // What no draw can narrow is not waited for.
      const reducible = Math.hypot(...sum.parts)
      const isResolved =
        sum.half <= 0.9 * precision * sum.value || reducible <= sum.half / 10 || sum.half <= TINIEST
      const { indices, cost } = isResolved
        ? { indices: this.table.undrawn(sum, (precision / 50) * sum.value), cost: 0 }
        : this.table.bestToRaise(sum)
      if (indices.length === 0) return
      const isEnough = decides && !isResolved && enough?.(this.interim(cost))
      this.inTime =
        this.table.draws < MOST_DRAWS &&
        !isEnough &&
        (isResolved || performance.now() < deadline || this.table.hits === 0) &&
        (await this.table.raise(indices))
      this.hazards.update()
      if (!this.inTime) return
      left -= cost
      if (cost > SIDE_BUDGET / 10)
        report({
          stage: 'Tabulating what the decoder does',
          fraction: Math.min(1, ((precision * sum.value) / sum.half) ** 2),
        })
    }
  }

  private interim(nextBits: number): Interim {
    const { model } = this.context
    const failure = this.failureOf(this.hazards.total(this.slices))
    const work = 10 * this.table.draws * decodingCost(model) + nextBits / 15
    return { failure, sdc: this.classOf(true, failure), hits: this.table.hits, work }
  }

  /** The hazard as it decides the first failure: what comes when R is already low hardly counts. */
  private firstCells(label?: number): Float64Array {
    return this.hazards.total(this.slices, this.hazards.survivals(this.slices), label)
  }

  private failureSum(): Sum {
    return this.hazards.sum(this.firstCells())
  }

  private classSum(silent: boolean): Sum {
    return this.hazards.sum(this.firstCells(), (failure) => Number(failure.silent === silent), silent)
  }

  /**
   * What the method leaves out, relative to a hazard: that one word can fail only once, that a strike's other words
   * have events of their own, that the array has edges, and that words differ in their data.
   */
  private modelError(hazard: number): number {
    const { space, scenario, wordsPerLine, reader, sources } = this.context.model
    const clusters = this.stream.classes.filter(({ source }) => source.reach > 1)
    const reach = Math.max(wordsPerLine, ...clusters.map(({ source }) => source.reach))
    const clusterShare = clusters.reduce((sum, { share }) => sum + share, 0)
    const crowding = Math.min(this.crowding, Math.sqrt(4 / space.words) + Number(this.table.fewest > 2))
    const edges =
      clusters.length > 0
        ? reach / Math.max(ROWS_WITHOUT_EDGES, space.words / scenario.memory.wordsPerRow)
        : 0
    const spread = reader.sensor || reader.dataMatter(sources) ? 10 : 1
    return (
      QUADRATURE_ERROR +
      this.hazards.density.rippleError +
      (1 + reach * spread * hazard) / space.words +
      clusterShare * (crowding + edges)
    )
  }

  private failureOf(cells: Float64Array, slack = 0): Probability {
    const { value, half, unseen } = this.hazards.sum(cells)
    const margin = value * Math.min(1, slack + this.modelError(Math.min(value, SPENT / 10)))
    const chance = (hazard: number): number => -Math.expm1(-hazard)
    return asProbability(
      chance(value),
      chance(lowEnd({ value, half, unseen }) - margin),
      chance(value + half + margin),
    )
  }

  /** A change of the table moves P = share · (1 − e^−H) through the share, and through H. */
  private classOf(silent: boolean, failure: Probability): Probability {
    const [cells, { hazard }] = [this.firstCells(), this]
    const own = this.classSum(silent)
    const damping = hazard > 1e-9 ? 1 - hazard / Math.expm1(hazard) : 0
    const taken = failure.value > 0 ? (damping * own.value) / failure.value : 0
    const { half } = this.hazards.sum(cells, (one) => Number(one.silent === silent) - taken, silent)
    const slack =
      own.value *
      (this.modelError(Math.min(hazard, 2)) + (silent && this.table.byWeights ? WEIGHTS_ERROR : 0))
    const low = lowEnd({ ...own, half }) - slack
    return asProbability(
      Math.min(own.value, failure.value),
      low,
      Math.min(own.value + half + slack, failure.high),
    )
  }

  /** The error of a share s = P / A is that of P − s·A, over A. */
  private shareOf(label: number | undefined, counts: (failure: FailureType) => boolean): Probability {
    const { hazards } = this
    const [all, own] = [this.firstCells(), this.firstCells(label)]
    const whole = hazards.of(all)
    const share = Math.min(1, hazards.sum(own, (failure) => Number(counts(failure))).value / whole)
    if (!(share > 0)) return { value: 0, low: 0, high: 1, bound: 'upper' }
    const excess =
      label === undefined
        ? hazards.sum(all, (failure) => Number(counts(failure)) - share)
        : hazards.sum(own.map((cell, index) => cell - share * all[index]))
    // Where failure is likely, an error in the hazard also moves the time of the first one.
    const drift = (Math.min(this.hazard, 1) * hazards.sum(all).half) / whole
    const half =
      excess.half / whole + share * (1 - share) * (drift + 2 * this.modelError(Math.min(this.hazard, 2)))
    return { value: share, low: Math.max(0, share - half), high: Math.min(1, share + half) }
  }

  private curve(failure: Probability): CurvePoint[] {
    const { hazards, slices } = this
    const { phases, schedule } = this.context.model
    const hazard = this.hazard
    // Within many steady repeats the curve is drawn straight, which can be off by one of them.
    const repeat = Math.min(
      phases.cycleLength,
      (schedule.sweep?.pass ?? 1) < 1 ? schedule.usualWindow : Infinity,
    )
    const ripple = repeat < Infinity ? Math.min(repeat, this.timeAt(1) / MANY_REPEATS) : 0
    const cells = new Float64Array(hazards.density.size)
    let done = 0
    const points = this.ends.map((end, step): CurvePoint => {
      for (; done < end; done++) slices[done].cells.forEach((cell, index) => (cells[index] += cell))
      const hours = this.timeAt(step + 1)
      return {
        hours,
        failure: hazards.of(cells) >= hazard * (1 - 1e-12) ? failure : this.failureOf(cells, ripple / hours),
      }
    })
    return [{ hours: 0, failure: NEVER }, ...points]
  }

  private figures(): Omit<Findings, 'stoppedBy' | 'mttfHours'> {
    const { phases } = this.context.model
    const failure = this.failureOf(this.hazards.total(this.slices))
    const byCause = CAUSES.map((cause) =>
      cause === 'strike' || cause === 'accumulation'
        ? this.shareOf(undefined, ({ alone }) => alone === (cause === 'strike'))
        : NEVER,
    )
    const byPhase =
      phases.labels.length > 1 ? phases.labels.map((_, label) => this.shareOf(label, () => true)) : []
    return {
      engine: 'rare',
      missions: 0,
      samples: this.table.draws,
      failure,
      due: this.classOf(false, failure),
      sdc: this.classOf(true, failure),
      curve: this.curve(failure),
      ...breakdown(byCause, byPhase, phases),
      notes: this.table.byWeights ? [BY_WEIGHTS] : [],
    }
  }

  private async mttf(budget: number): Promise<Estimate> {
    const { hazards, context } = this
    hazards.density.resetWork()
    const errorOf = (life: Life): Sum => hazards.sum(hazards.total(life.slices, lifeWeights(hazards, life)))
    const mission = { slices: this.slices, isWhole: this.hazard > SPENT }
    let life: Life = mission
    if (this.inTime && !context.skip?.includes('mttf') && this.hazard > TINIEST) {
      life = followLife(hazards, this.slices)
      const before = errorOf(life).value
      await this.refine(() => errorOf(life), budget)
      // Strata that only a long life reaches may have moved its end.
      if (Math.abs(errorOf(life).value / before - 1) > 0.2) life = followLife(hazards, this.slices)
    }
    const sampled = life !== mission && !life.isWhole && (await sampleMttf(context))
    if (sampled && !sampled.bound) return sampled
    const sum = errorOf(life)
    const slack = this.modelError(2)
    // R is integrated as if the hazard were even within each slice.
    const unevenness = Math.min(
      0.01,
      life.slices.reduce((most, { cells }) => Math.max(most, hazards.of(cells) / 2), 0),
    )
    const [least, most] =
      sum.value > 0 ? [lowEnd(sum) / sum.value - slack, 1 + sum.half / sum.value + slack] : [0, 1]
    const low = Math.min(areaUnder(hazards, life, most) / (1 + unevenness), Number.MAX_VALUE)
    const high = life.isWhole && least > 0.1 ? areaUnder(hazards, life, least) * (1 + unevenness) : Infinity
    return high < Infinity
      ? { value: areaUnder(hazards, life, 1), low, high }
      : lowerBound(sum.value > 0 ? low : low * Math.exp(-sum.half))
  }
}

/** Failures that were not seen raise the upper end in full. That all were seen to fail lowers the other only a little. */
function lowEnd({ value, half, unseen }: Omit<Sum, 'parts'>): number {
  if (!(value > 0)) return 0
  const sampled = Math.sqrt(Math.max(0, half - unseen)) * Math.sqrt(half + unseen)
  return value * Math.exp(-Math.hypot(Math.min(sampled / value, 3), Math.min(unseen / value, 0.2)))
}

function asProbability(value: number, low: number, high: number): Probability {
  if (!(value > TINIEST)) return { value: 0, low: 0, high: Math.max(high, TINIEST), bound: 'upper' }
  return orBound({ value, low: Math.min(value, Math.max(0, low)), high: Math.max(value, high) })
}
