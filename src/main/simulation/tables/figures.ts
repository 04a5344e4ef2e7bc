// The figures of a mission, from its slices and from the table as it stands.
import { range } from '@shared/base/math/combinations'
import type { Probability } from '@shared/base/math/estimate'
import { poissonTail } from '@shared/base/math/poisson'
import { CAUSES } from '@shared/results/causes'
import type { CurvePoint } from '@shared/results/run'
import { breakdown, byParticle, CURVE_STEPS, type Findings, NEVER, orBound } from '../model/findings'
import type { Model } from '../model/model'
import { TINIEST } from '../rare/estimates'
import { addScaled } from './exposure'
import { Hazards, type Portion, type Slice, SPENT } from './hazard'
import { Integrator, MANY_REPEATS, MINOR_WINDOWS } from './integrator'
import type { FailureType } from './outcomes'
import { ROWS_WITHOUT_EDGES } from './stream'
import { type Sum, Table } from './table'

/** The weights of a BCH code are those of a random code to about this, and the errors in a symbol are not quite even. */
const WEIGHTS_ERROR = 0.15
/** A bound on the error of the integrals over time, which the tests check against formulas. */
const QUADRATURE_ERROR = 1e-3
/** Past this hazard, the first failure leans towards the start of the mission. */
const EARLY_HAZARD = 1
const BY_WEIGHTS =
  "The chance of SDC follows from the code's weight distribution, since its decoder miscorrects too seldom for that to be seen. Its interval allows 15 % for this."

export class MissionHazard {
  /** The mission's slices, and by step of the curve, how many have ended. */
  slices: Slice[] = []
  private ends: number[] = []
  private known: { cells?: Float64Array; survivals?: number[]; first?: Float64Array } = {}
  private errors: [fixed: number, perHazard: number] | undefined
  private readonly model: Model
  private readonly table: Table

  /** `crowding` is the mean number of events in a word between two rewrites. */
  constructor(
    private readonly hazards: Hazards,
    private readonly crowding: number,
  ) {
    this.model = hazards.density.model
    this.table = hazards.table
  }

  /** To call when the table has more draws. */
  update(): void {
    this.hazards.update()
    this.known = {}
  }

  /** The cells of the whole mission. */
  get cells(): Float64Array {
    return (this.known.cells ??= this.hazards.total(this.slices))
  }

  get hazard(): number {
    return this.hazards.of(this.cells)
  }

  cutMission(): void {
    this.update()
    this.hazards.density.resetWork()
    this.slices = []
    let before = 0
    this.ends = range(CURVE_STEPS).map((step) => {
      before = this.hazards.slice(this.timeAt(step), this.timeAt(step + 1), before, this.slices)
      return this.slices.length
    })
    const { hazards } = this
    if (hazards.integrator.earlyMatters || before < EARLY_HAZARD) return
    hazards.integrator = new Integrator(hazards.density, true)
    this.cutMission()
  }

  private timeAt(step: number): number {
    return this.model.scenario.mission.duration * (step / CURVE_STEPS)
  }

  /** The hazard as it decides the first failure: what comes when R is already low hardly counts. */
  private firstCells(portion?: Portion): Float64Array {
    const { hazards, slices, known } = this
    const survivals = (known.survivals ??= hazards.survivals(slices))
    return portion
      ? hazards.total(slices, survivals, portion)
      : (known.first ??= hazards.total(slices, survivals))
  }

  failureSum(): Sum {
    return this.hazards.sum(this.firstCells())
  }

  classSum(silent: boolean): Sum {
    return this.hazards.sum(this.firstCells(), (failure) => Number(failure.silent === silent), silent)
  }

  /**
   * What the method leaves out, relative to a hazard: that one word can fail only once, that a strike's other words
   * have events of their own, that the array has edges, and that words differ in their data.
   */
  modelError(hazard: number): number {
    const [fixed, perHazard] = (this.errors ??= this.findErrors())
    return fixed + perHazard * hazard
  }

  private findErrors(): [fixed: number, perHazard: number] {
    const { space, scenario, wordsPerLine, reader, sources } = this.model
    const { stream, rippleError } = this.hazards.density
    const clusters = stream.classes.filter(({ source }) => source.reach > 1)
    const reach = Math.max(wordsPerLine, ...clusters.map(({ source }) => source.reach))
    const clusterShare = clusters.reduce((sum, { share }) => sum + share, 0)
    // The chance that another word is one event from failing. Where that is likely, the first failure comes long before.
    const { fewest } = this.table
    const brink = Math.min(
      poissonTail(Math.max(1, fewest - 1), this.crowding),
      (4 / space.words) ** (1 - 1 / Math.max(2, fewest)),
    )
    const edges = reach / Math.max(ROWS_WITHOUT_EDGES, space.words / scenario.memory.wordsPerRow)
    const spread = reader.sensor || reader.dataMatter(sources) ? 10 : 1
    return [
      QUADRATURE_ERROR + rippleError + 1 / space.words + clusterShare * (brink + edges),
      (reach * spread) / space.words,
    ]
  }

  failureOf(cells: Float64Array): Probability {
    return this.chanceOf(this.hazards.sum(cells), 0)
  }

  private chanceOf({ value, half, unseen }: Omit<Sum, 'parts'>, slack: number): Probability {
    const margin = value * Math.min(1, slack + this.modelError(Math.min(value, SPENT / 10)))
    const chance = (hazard: number): number => -Math.expm1(-hazard)
    return asProbability(
      chance(value),
      chance(lowEnd({ value, half, unseen }) - margin),
      chance(value + half + margin),
    )
  }

  /** A change of the table moves P = share · (1 − e^−H) through the share, and through H. */
  classOf(silent: boolean, failure: Probability): Probability {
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
  private shareOf(portion: Portion | undefined, counts: (failure: FailureType) => boolean): Probability {
    const { hazards } = this
    const [all, own] = [this.firstCells(), this.firstCells(portion)]
    const whole = hazards.of(all)
    const share = Math.min(1, hazards.sum(own, (failure) => Number(counts(failure))).value / whole)
    if (!(share > 0)) return { value: 0, low: 0, high: 1, bound: 'upper' }
    const excess =
      portion === undefined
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
    const { phases, schedule } = this.model
    const hazard = this.hazard
    // Within many steady repeats the curve is drawn straight, which can be off by one of them.
    const repeat = Math.min(
      phases.cycleLength,
      (schedule.sweep?.pass ?? 1) < 1 ? schedule.usualWindow : Infinity,
    )
    const ripple = repeat < Infinity ? Math.min(repeat, this.timeAt(1) / MANY_REPEATS) : 0
    const isRough = repeat < Infinity && schedule.usualWindow < (CURVE_STEPS * this.timeAt(1)) / MINOR_WINDOWS
    const roughHours = ripple + (isRough ? schedule.usualWindow / 10 : 0)
    const cells = new Float64Array(hazards.density.size)
    let [done, before, lastGain] = [0, 0, NaN]
    let sum: Sum
    const points = this.ends.map((end, step): CurvePoint => {
      for (; done < end; done++) addScaled(cells, slices[done].cells, 1)
      const [hours, value] = [this.timeAt(step + 1), hazards.of(cells)]
      if (value >= hazard * (1 - 1e-12)) return { hours, failure }
      // While the hazard grows evenly, so does its error.
      if (!(Math.abs((value - before) / lastGain - 1) < 0.02))
        [sum, lastGain] = [hazards.sum(cells), value - before]
      before = value
      const scale = sum.value > 0 ? value / sum.value : 1
      return {
        hours,
        failure: this.chanceOf(
          { value, half: scale * sum.half, unseen: scale * sum.unseen },
          roughHours / hours,
        ),
      }
    })
    return [{ hours: 0, failure: NEVER }, ...points]
  }

  figures(): Omit<Findings, 'stoppedBy' | 'mttfHours'> {
    const { phases } = this.model
    const failure = this.failureOf(this.cells)
    const byCause = CAUSES.map((cause) =>
      cause === 'strike' || cause === 'accumulation'
        ? this.shareOf(undefined, ({ alone }) => alone === (cause === 'strike'))
        : NEVER,
    )
    const byPhase =
      phases.labels.length > 1
        ? phases.labels.map((_, label) =>
            this.shareOf(
              (exposure) => exposure.byPhase.get(label),
              () => true,
            ),
          )
        : []
    return {
      engine: 'rare',
      missions: 0,
      samples: this.table.draws,
      failure,
      due: this.classOf(false, failure),
      sdc: this.classOf(true, failure),
      curve: this.curve(failure),
      ...breakdown(byCause, byPhase, phases),
      ...byParticle(this.model, (index) =>
        this.shareOf(
          (exposure) => exposure.byParticle.get(index),
          () => true,
        ),
      ),
      notes: this.table.byWeights ? [BY_WEIGHTS] : [],
    }
  }
}

/** Failures that were not seen raise the upper end in full. That all were seen to fail lowers the other only a little. */
export function lowEnd({ value, half, unseen }: Omit<Sum, 'parts'>): number {
  if (!(value > 0)) return 0
  const sampled = Math.sqrt(Math.max(0, half - unseen)) * Math.sqrt(half + unseen)
  return value * Math.exp(-Math.hypot(Math.min(sampled / value, 3), Math.min(unseen / value, 0.2)))
}

function asProbability(value: number, low: number, high: number): Probability {
  if (!(value > TINIEST)) return { value: 0, low: 0, high: Math.max(high, TINIEST), bound: 'upper' }
  return orBound({ value, low: Math.min(value, Math.max(0, low)), high: Math.max(value, high) })
}
