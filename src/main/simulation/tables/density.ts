// How often, at a time t, a word meets its J-th event since it was last rewritten, and then K more before it is read:
//
//   density(J, K) = λ(t) · E[ Poisson(J − 1; mean since the rewrite) · Poisson(K; mean until the read) · it is read ]
//
// The mean E is over the word's place in the sweep, and over the exponential times to its random accesses. The errors
// of a write arrive as a run of events at one instant, and have cells of their own.

import { addPoisson, addPoissonWithRest } from '@shared/base/math/poisson'
import { forEachNode, forEachPiece, gaussLegendre, gradedUpTo, type Rule } from '@shared/base/math/quadrature'
import type { Model } from '../model/model'
import type { EventStream } from './stream'

/** Thrown when an integral takes more nodes than sampling would take draws. */
export class TooManyNodes extends Error {}

const MOST_WORK = 1.5e8
/** Up to so many cycles are cut at each step. Past that, a node is spread over so many places in one. */
const [CUT_CYCLES, SPREAD] = [12, 8]
/** One node that is not spread is off by up to this many cycles in a window. */
const RIPPLE = 0.4
const MOST_BLUR = 0.004
/** One rule spans this many mean gaps of an exponential time. */
const GAPS_PER_PIECE = 4

export class Density {
  /** J runs from `fewest` to one past the last. K ends with two columns, for the odd and the even that are left. */
  readonly rows: number
  readonly columns: number
  readonly size: number
  readonly rule: Rule
  readonly shortRule: Rule
  /** Per word and hour: the random accesses that rewrite it, those of them that can err, all, and those that read. */
  readonly random: { rewrites: number; writes: number; all: number; reads: number }
  /** How many mean gaps of random accesses are followed. */
  readonly gaps: number
  /** Leaves out the cuts at the cycle's steps within a window, which can put the density off by some per cent. */
  isRough = false
  /** Whether every wait spans so many cycles that their ripple is left to the interval. */
  readonly isBlurred: boolean
  /** What is left of the ripple, relative to a hazard. */
  readonly rippleError: number
  private readonly before: Float64Array
  private readonly after: Float64Array
  /** The time for which each holds the chances of a word that the sweep has no bearing on, which many words share. */
  private unswept = { before: NaN, after: NaN }
  private work = 0

  constructor(
    readonly model: Model,
    readonly stream: EventStream,
    private readonly fewest: number,
    last: number,
  ) {
    const { schedule, scenario } = model
    this.rows = last - fewest + 2
    this.columns = last - fewest + 3
    this.size = this.rows * this.columns * (stream.perWrite ? 2 : 1)
    this.rule = gaussLegendre(2 + Math.ceil(last / 3))
    this.shortRule = gaussLegendre(Math.ceil(this.rule.nodes.length / 2))
    this.gaps = 10 + 1.5 * last
    this.before = new Float64Array(this.rows)
    this.after = new Float64Array(this.columns)
    const [scrubs, reads, writes] = [
      schedule.sweep ? undefined : schedule.scrubs,
      schedule.reads,
      schedule.writes,
    ].map((ticks) => ticks?.intensity.rateAt(0) ?? 0)
    this.random = {
      rewrites: scrubs + writes + (scenario.workload?.writeBack ? reads : 0),
      writes: scrubs + writes,
      all: scrubs + writes + reads,
      reads: scrubs + reads,
    }
    const cyclesIn = (hours: number): number =>
      Math.min(hours, scenario.mission.duration) / model.phases.cycleLength
    const [cycles, ripple] = [cyclesIn(schedule.usualWindow), RIPPLE * Math.max(fewest, last / 3)]
    this.isBlurred = ripple < MOST_BLUR * Math.min(cycles, cyclesIn(1 / this.random.all))
    // The times between random accesses may be several times their mean.
    const isSpread = this.random.all > 0 ? cycles > CUT_CYCLES / 4 : !!schedule.sweep && cycles >= CUT_CYCLES
    this.rippleError = this.isBlurred
      ? ripple / cycles
      : isSpread
        ? ripple / SPREAD / Math.max(cycles, CUT_CYCLES)
        : 0
  }

  rateAt(time: number): number {
    let rate = 0
    for (const { intensity, scale } of this.stream.terms) rate += scale * intensity.rateAt(time)
    return rate
  }

  /** In the order of `PARTICLE_KEYS`: their shares of the events at a time. */
  particleSharesAt(time: number): number[] {
    const [shares, rate] = [[] as number[], this.rateAt(time) || 1]
    for (const { intensity, scale } of this.stream.terms) {
      const part = (scale * intensity.rateAt(time)) / rate
      this.model.radiation
        .sharesAt(intensity, time)
        .forEach((share, index) => (shares[index] = (shares[index] ?? 0) + part * share))
    }
    return shares
  }

  /** The hours over which the chances in a word can change, with accesses at this rate. */
  scaleAt(time: number, accesses: number): number {
    return GAPS_PER_PIECE / (accesses + this.rateAt(time))
  }

  /** The time that lies so many periods of the sweep later, or earlier; not before 0. */
  sweptTo(time: number, periods: number): number {
    const { intensity } = this.model.schedule.sweep!
    if (periods >= 0) return intensity.after(time, periods)
    const place = intensity.between(0, time) + periods
    return place > 0 ? Math.min(time, intensity.after(0, place)) : 0
  }

  /** The time by which every word has been rewritten since, and that from which a word may not be accessed before. */
  forgottenBy(time: number): number {
    return Math.min(
      this.model.schedule.sweep ? this.sweptTo(time, 1) : Infinity,
      time + this.gaps / this.random.rewrites,
    )
  }

  foreseenFrom(time: number): number {
    return Math.max(
      this.model.schedule.sweep ? this.sweptTo(time, -1) : 0,
      time - this.gaps / this.random.all,
    )
  }

  /** The times in a span at which a phase or an event starts or ends, or the final read comes. */
  private changesIn(from: number, to: number): number[] {
    const { phases, scenario } = this.model
    this.spend((to - from) / scenario.mission.duration)
    return phases.stretchStartsIn(from, to)
  }

  /**
   * Integrates over a variable in which the cycle has the length `cycle`. A piece of few cycles is cut at their
   * steps. In one of many, each node is spread evenly over a cycle, which cancels most of its ripple.
   */
  private integrate(
    [from, to]: [number, number],
    cuts: number[],
    cycle: number,
    stepsIn: (start: number, end: number) => number[],
    visit: (x: number, weight: number) => void,
  ): void {
    if (cycle === Infinity || this.isRough || this.isBlurred)
      return forEachNode(this.rule, from, to, cuts, visit)
    forEachPiece(from, to, cuts, (start, end) => {
      // Between the steps of several cycles, the pieces are short enough for half the nodes.
      const rule = end - start > 3 * cycle ? this.shortRule : this.rule
      if (end - start < CUT_CYCLES * cycle) return forEachNode(rule, start, end, stepsIn(start, end), visit)
      forEachNode(this.rule, start, end, [], (x, weight) => {
        const first = Math.min(Math.max(x - cycle / 2, start), end - cycle)
        for (let shift = 0.5; shift < SPREAD; shift++)
          visit(first + (cycle * shift) / SPREAD, weight / SPREAD)
      })
    })
  }

  /** Starts a new allowance of work. */
  resetWork(): void {
    this.work = 0
  }

  /** Counts work against the limit, in units of about one multiplication. */
  spend(nodes: number): void {
    if ((this.work += nodes * (100 + this.size)) > MOST_WORK) throw new TooManyNodes()
  }

  /** Adds the density at a time, for one word, times a weight. */
  add(time: number, weight: number, cells: Float64Array): void {
    const { perWrite } = this.stream
    const { sweep } = this.model.schedule
    const rate = this.rateAt(time)
    this.overSweep(time, (rewritten, next, share) => {
      if (rate > 0) {
        this.fillBefore(time, rewritten)
        this.fillAfter(time, next, 0)
        this.addProduct(weight * share * rate, cells, 0)
      }
      if (perWrite && this.random.writes > 0)
        this.addWrite(time, next, weight * share * this.random.writes, cells)
    })
    if (perWrite && sweep)
      this.addWrite(time, this.sweptTo(time, 1), weight * sweep.intensity.rateAt(time), cells)
  }

  /** Adds the errors of the write that starts the mission. */
  addFirstWrite(cells: Float64Array): void {
    if (this.stream.perWrite) this.overSweep(0, (_, next, share) => this.addWrite(0, next, share, cells))
  }

  /** Visits the words by the time of their last scrub and their next. A word's age φ is in periods. */
  private overSweep(time: number, visit: (last: number, next: number, share: number) => void): void {
    const { sweep } = this.model.schedule
    if (!sweep) return visit(0, Infinity, 1)
    const { intensity, pass } = sweep
    const place = intensity.between(0, time)
    const at = (age: number, share: number): void =>
      visit(
        age < place ? Math.min(time, intensity.after(0, place - age)) : 0,
        intensity.after(time, 1 - age),
        share,
      )
    const done = place % 1
    if (pass === 0) return at(done, 1)

    /** The age of the words that are scrubbed at another time. */
    const ageAt = (other: number): number =>
      other <= time ? intensity.between(other, time) : 1 - intensity.between(time, other)
    const cuts = this.changesIn(this.sweptTo(time, -1), this.sweptTo(time, 1)).map(ageAt)
    const graded = (accesses: number): number[] =>
      gradedUpTo(this.scaleAt(time, accesses) * intensity.rateAt(time), 0.5)
    cuts.push(...graded(this.random.rewrites), ...graded(this.random.all).map((wait) => 1 - wait))
    const { phases } = this.model
    const cycle =
      phases.cycleLength < Infinity ? intensity.between(time, time + phases.cycleLength) : Infinity
    const stepsIn = (youngest: number, oldest: number): number[] =>
      [0, 1].flatMap((ahead) =>
        phases
          .stepStartsIn(this.sweptTo(time, ahead - oldest), this.sweptTo(time, ahead - youngest))
          .map(ageAt),
      )
    const over = (from: number, to: number): void =>
      this.integrate([from, to], cuts, cycle, stepsIn, (age, weight) => at(age, weight / pass))
    if (pass >= 1) return over(0, 1)
    if (done > 0) over(Math.max(0, done - pass), done)
    if (done < pass) over(done - pass + 1, 1)
  }

  /** The chances of J − 1 events since the last rewrite, of a word that the sweep last rewrote at `swept`. */
  private fillBefore(time: number, swept: number): void {
    const { before, fewest, random } = this
    const { perWrite } = this.stream
    const isUnswept = (time - swept) * random.rewrites > this.gaps
    if (isUnswept && this.unswept.before === time) return
    this.unswept.before = isUnswept ? time : NaN
    before.fill(0)
    addPoisson(
      before,
      before.length,
      fewest - 1,
      this.mean(swept, time) + (perWrite?.(swept) ?? 0),
      Math.exp(-random.rewrites * (time - swept)),
    )
    if (random.rewrites === 0) return
    const longest = Math.min(time - swept, this.gaps / random.rewrites)
    const cuts = [
      ...gradedUpTo(this.scaleAt(time, random.rewrites), longest),
      ...this.changesIn(time - longest, time).map((change) => time - change),
    ]
    const { phases } = this.model
    const stepsIn = (start: number, end: number): number[] =>
      phases.stepStartsIn(time - end, time - start).map((step) => time - step)
    this.integrate([0, longest], cuts, phases.cycleLength, stepsIn, (age, weight) => {
      const [mean, chance] = [this.mean(time - age, time), weight * Math.exp(-random.rewrites * age)]
      const erring = perWrite ? random.writes : 0
      if (erring > 0)
        addPoisson(before, before.length, fewest - 1, mean + perWrite!(time - age), chance * erring)
      if (erring < random.rewrites)
        addPoisson(before, before.length, fewest - 1, mean, chance * (random.rewrites - erring))
      this.spend(0.5)
    })
  }

  /** The chances that the next access is a read, and finds K more events: those to come, and a mean of `pending`. */
  private fillAfter(time: number, swept: number, pending: number): void {
    const { after, random } = this
    const sure = Math.min(swept, this.model.schedule.nextFinalRead(time))
    const isUnswept = pending === 0 && (sure - time) * random.all > this.gaps
    if (isUnswept && this.unswept.after === time) return
    this.unswept.after = isUnswept ? time : NaN
    after.fill(0)
    addPoissonWithRest(after, pending + this.mean(time, sure), Math.exp(-random.all * (sure - time)))
    if (random.reads === 0) return
    const longest = Math.min(sure - time, this.gaps / random.all)
    const cuts = [
      ...gradedUpTo(this.scaleAt(time, random.all), longest),
      ...this.changesIn(time, time + longest).map((change) => change - time),
    ]
    const { phases } = this.model
    const stepsIn = (start: number, end: number): number[] =>
      phases.stepStartsIn(time + start, time + end).map((step) => step - time)
    this.integrate([0, longest], cuts, phases.cycleLength, stepsIn, (wait, weight) => {
      addPoissonWithRest(
        after,
        pending + this.mean(time, time + wait),
        weight * random.reads * Math.exp(-random.all * wait),
      )
      this.spend(0.5)
    })
  }

  private addWrite(time: number, next: number, weight: number, cells: Float64Array): void {
    const { before, fewest } = this
    const mean = this.stream.perWrite!(time)
    this.unswept.before = NaN
    forEachNode(this.rule, 0, mean, gradedUpTo(GAPS_PER_PIECE, mean), (done, own) => {
      before.fill(0)
      addPoisson(before, before.length, fewest - 1, done, 1)
      this.fillAfter(time, next, mean - done)
      this.addProduct(weight * own, cells, this.size / 2)
    })
  }

  private addProduct(weight: number, cells: Float64Array, offset: number): void {
    const { before, after, rows, columns } = this
    for (let row = 0, cell = offset; row < rows; row++) {
      const chance = weight * before[row]
      for (let column = 0; column < columns; column++) cells[cell++] += chance * after[column]
    }
    this.spend(1)
  }

  private mean(from: number, to: number): number {
    let mean = 0
    for (const { intensity, scale } of this.stream.terms) mean += scale * intensity.between(from, to)
    return mean
  }
}
