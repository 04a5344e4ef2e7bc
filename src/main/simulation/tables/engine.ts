// Where all faults are transient and small, failure parts into two factors that share no input:
//
//   hazard = words · Σ exposure(J, K) · P(J + K events fail a word, from the J-th on)
//
// The second is the decoder's, and depends on the code, the layout and the clusters. It is tabulated once (table.ts).
// The first holds the rates, the period and the length, and is integrated (integrator.ts). See docs/engines.md.

import { range } from '@shared/base/math/combinations'
import type { Estimate } from '@shared/base/math/estimate'
import { type Findings, lowerBound } from '../model/findings'
import { decodingCost } from '../model/model'
import type { Interim, RunContext } from '../model/run-context'
import { type Hazard, TINIEST } from '../rare/estimates'
import { sampleMttf } from '../rare/mttf'
import { Density, TooManyNodes } from './density'
import { lowEnd, MissionHazard } from './figures'
import { Hazards, SPENT } from './hazard'
import { areaUnder, followLife, type Life, lifeWeights } from './mttf'
import { type EventStream, streamOf } from './stream'
import { type Sum, Table } from './table'

/** The bits that may be decoded for a figure that does not decide when a run stops, at the default precision. */
const SIDE_BUDGET = 2e7
/** What one read of a word costs, in events played. */
const EVENTS_PER_READ = 15
const MOST_DRAWS = 2e8
const LONG_CODE = 256
/** With more, the integral of an orbit's passes runs out of nodes. */
const MOST_STEPS_IN_WINDOW = 8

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
    const run = stream && new TableRun(context, stream)
    return run?.isWorthwhile ? await work(run) : undefined
  } catch (error) {
    if (error instanceof TooManyNodes) return undefined
    throw error
  }
}

class TableRun {
  private readonly table: Table
  private readonly hazards: Hazards
  private readonly mission: MissionHazard
  private inTime = true

  constructor(
    private readonly context: RunContext,
    stream: EventStream,
  ) {
    const { model } = context
    const { duration } = model.scenario.mission
    const perMission = stream.terms.reduce(
      (sum, term) => sum + term.scale * term.intensity.between(0, duration),
      0,
    )
    const crowding =
      perMission * Math.min(1, model.schedule.usualWindow / duration) + (stream.perWrite?.(0) ?? 0)
    this.table = new Table(context, stream, crowding)
    this.hazards = new Hazards(new Density(model, stream, this.table.fewest, this.table.last), this.table)
    this.mission = new MissionHazard(this.hazards, crowding)
  }

  /**
   * An orbit's cycle has scores of steps, and the integral over a window that spans several costs more than sampling.
   * A long code is dear to sample, and only the tables find its SDC, so for one they are tried wherever they can hold.
   */
  get isWorthwhile(): boolean {
    const { model, isBlurred, random, rippleError } = this.hazards.density
    const { radiation, phases, schedule, codec } = model
    if (!radiation.hasParticles || phases.cycleLength === Infinity || isBlurred) return true
    const steps = phases.stepsIn(schedule.usualWindow)
    if (codec.n < LONG_CODE) return random.all === 0 && steps <= 1
    return rippleError > 0 ? rippleError <= this.context.precision / 4 : steps <= MOST_STEPS_IN_WINDOW
  }

  async hazardAlone(budget: number): Promise<Hazard | undefined> {
    if (!(await this.resolveFailure(budget))) return undefined
    const sum = this.hazards.sum(this.mission.cells)
    return { value: sum.value, low: lowEnd(sum), high: sum.value + sum.half }
  }

  async all(): Promise<Findings | undefined> {
    const { precision, skip = [], resolveSdc } = this.context
    if (!(await this.resolveFailure(Infinity))) return undefined
    const stoppedBy = this.inTime ? 'precision' : 'time'

    const budget = SIDE_BUDGET * Math.min(4, (0.05 / precision) ** 2)
    if (this.inTime && !skip.includes('split')) await this.refine(() => this.mission.classSum(false), budget)
    if (this.inTime && (resolveSdc || !skip.includes('split')))
      await this.refine(() => this.mission.classSum(true), resolveSdc ? Infinity : budget)
    const figures = this.mission.figures()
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
    this.mission.cutMission()
    const before = this.mission.hazard
    await this.refine(() => this.mission.failureSum(), budget, true)
    // The slices were cut by the first draws, which may have said little.
    if (this.mission.hazard > 0.03 && Math.abs(this.mission.hazard / before - 1) > 0.2)
      this.mission.cutMission()
    // A decoder that corrects far more than it guarantees leaves too many words that outlive the table.
    const { half, parts, value } = this.mission.failureSum()
    if (this.inTime && half - Math.hypot(...parts) > context.precision * value && half > TINIEST) return false
    // Near the end of a double's range, the terms of an integral underflow.
    if (this.table.hits > 0 && this.mission.hazard < 1e20 * TINIEST) return false
    return this.mission.modelError(Math.min(this.mission.hazard, 2)) <= context.precision / 4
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
      this.mission.update()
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
    const failure = this.mission.failureOf(this.mission.cells)
    const work =
      ((this.table.bits + nextBits) / Math.max(64, model.codec.n)) * decodingCost(model) * EVENTS_PER_READ
    return { failure, sdc: this.mission.classOf(true, failure), hits: this.table.hits, work }
  }

  private async mttf(budget: number): Promise<Estimate> {
    const { hazards, context } = this
    hazards.density.resetWork()
    const errorOf = (life: Life): Sum => hazards.sum(hazards.total(life.slices, lifeWeights(hazards, life)))
    const mission = { slices: this.mission.slices, isWhole: this.mission.hazard > SPENT }
    let life: Life = mission
    if (this.inTime && !context.skip?.includes('mttf') && this.mission.hazard > TINIEST) {
      life = followLife(hazards, this.mission.slices)
      const before = errorOf(life).value
      await this.refine(() => errorOf(life), budget)
      // Strata that only a long life reaches may have moved its end.
      if (Math.abs(errorOf(life).value / before - 1) > 0.2) life = followLife(hazards, this.mission.slices)
    }
    const sampled = life !== mission && !life.isWhole && (await sampleMttf(context))
    if (sampled && !sampled.bound) return sampled
    const sum = errorOf(life)
    const slack = this.mission.modelError(2)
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
