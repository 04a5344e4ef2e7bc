// The density of density.ts, integrated over time. The span is cut wherever the density has a kink, and Gauss's rule
// takes each piece. Whatever repeats (the cycle, the sweep's passes, the laps) is integrated once where nothing else
// changes, and otherwise at a few places along the slow change, so the cost does not grow with the mission's length.
import { forEachNode, gaussLegendre, gradedUpTo } from '@shared/base/math/quadrature'
import type { Density } from './density'
import { Exposure } from './exposure'
import { SteadySteps } from './steady-steps'

/** A stretch of time in which the density changes smoothly, but for what repeats. */
interface Segment {
  from: number
  to: number
  /** In hours. Infinity where nothing repeats. */
  repeat: number
  /** Set where one repeat is like another: the index of the stretch, whose every lap has the same repeats. */
  steadyIn?: number
  /** Whether it is the short edge of a long lap, which bears too little on any figure to need care. */
  isMinor: boolean
}

/** Fewer repeats than this are integrated one by one. */
const FEW_REPEATS = 12
/** A span of this many steady repeats takes its share of them, wherever in one it starts. */
export const MANY_REPEATS = 50
/** An edge is minor in a lap of this many windows. Its own error is then up to a tenth. */
export const MINOR_WINDOWS = 200
const ENVELOPE = gaussLegendre(4)

export class Integrator {
  private segments: Segment[] = []
  /** By stretch: the exposure of an hour, over one steady repeat. */
  private readonly hourly: Exposure[] = []
  private readonly steps: SteadySteps

  /** With `earlyMatters`, failure is likely to come at the very start, which is then no minor edge. */
  constructor(
    private readonly density: Density,
    readonly earlyMatters = false,
  ) {
    this.steps = new SteadySteps(density, this.addExactly.bind(this))
  }

  /** For how long after the start the density differs from that of later laps. */
  get settlingHours(): number {
    return this.density.stream.ages ? Infinity : this.density.forgottenBy(0)
  }

  over(from: number, to: number): Exposure {
    const exposure = new Exposure(this.density)
    if (from === 0) exposure.addFirstWrite()
    this.addLaps(from, to, 1, exposure)
    return exposure
  }

  private addLaps(from: number, to: number, weight: number, exposure: Exposure): void {
    const { scenario, schedule } = this.density.model
    const { duration } = scenario.mission
    const byLap = (start: number, end: number, share: number): void => {
      for (let lap = Math.floor(start / duration); lap * duration < end; lap++) {
        for (const segment of this.segmentsOf(lap)) {
          const [first, last] = [Math.max(start, segment.from), Math.min(end, segment.to)]
          if (first < last) this.addWithin(segment, first, last, weight * share, exposure)
        }
      }
    }
    // Passes that are few to a lap fall differently in each.
    const lapsAreAlike = (schedule.sweep?.pass ?? 1) >= 1 || schedule.usualWindow * MANY_REPEATS < duration
    if (lapsAreAlike) alongRepeats(from, to, 0, duration, byLap)
    else byLap(from, to, 1)
  }

  private addWithin(segment: Segment, from: number, to: number, weight: number, exposure: Exposure): void {
    const { repeat, steadyIn } = segment
    this.density.isRough = segment.isMinor
    const { phases, radiation } = this.density.model
    const byStep = radiation.hasParticles && steadyIn !== undefined && phases.cycleLength < Infinity
    const addTo = (sum: Exposure, start: number, end: number, factor: number): void =>
      byStep ? this.steps.add(start, end, factor, sum) : this.addExactly(start, end, factor, sum)
    const exactly = (start: number, end: number, share: number): void =>
      addTo(exposure, start, end, weight * share)
    if (segment.isMinor && to - from > 2 * repeat) {
      const oneRepeat = (place: number, share: number): void =>
        exactly(place - repeat / 2, place + repeat / 2, share / repeat)
      return forEachNode(gaussLegendre(2), from, to, [], (place, share) =>
        oneRepeat(Math.min(Math.max(place, from + repeat / 2), to - repeat / 2), share),
      )
    }
    if (steadyIn === undefined)
      return repeat === Infinity
        ? exactly(from, to, 1)
        : alongRepeats(from, to, segment.from, repeat, exactly)

    const unit = repeat === Infinity ? segment.to - segment.from : repeat
    const addRepeats = (hours: number): void => {
      if (!(hours > 0)) return
      if (!this.hourly[steadyIn])
        addTo(
          (this.hourly[steadyIn] = new Exposure(this.density)),
          segment.from,
          segment.from + unit,
          1 / unit,
        )
      exposure.add(this.hourly[steadyIn], weight * hours)
    }
    if (repeat === Infinity) return addRepeats(to - from)
    const endOfRepeats = (time: number): number =>
      segment.from + repeat * Math.floor((time - segment.from) / repeat)
    // Every span leaves the segment's last, broken repeat to be integrated, so that they add up to the whole.
    const end = Math.min(to, endOfRepeats(segment.to))
    const [first, last] =
      this.grain > MANY_REPEATS * repeat
        ? [from, end]
        : [Math.min(to, endOfRepeats(from) + repeat), endOfRepeats(to)]
    if (!(first < last)) return exactly(from, to, 1)
    exactly(from, first, 1)
    addRepeats(last - first)
    exactly(last, to, 1)
  }

  /** The step of the curve, which sets how finely a caller tells times apart. */
  private get grain(): number {
    return this.density.model.scenario.mission.duration / 100
  }

  private addExactly(from: number, to: number, weight: number, exposure: Exposure): void {
    if (!(from < to)) return
    const { density } = this
    const { phases, schedule } = density.model
    const { sweep } = schedule
    density.spend(phases.stepsIn(to - from))
    const steps = phases.stepStartsIn(from, to)
    const cuts = [...steps, ...steps.flatMap((step) => this.gradedAround(step, phases.cycleLength))]
    if (sweep) {
      for (const periods of density.isBlurred ? [] : [-1, 1]) {
        const shifted = phases.stepStartsIn(density.sweptTo(from, periods), density.sweptTo(to, periods))
        cuts.push(...shifted.map((step) => density.sweptTo(step, -periods)))
      }
      if (sweep.pass < 1) cuts.push(...this.passesIn(from, to))
    }
    // Where a window is far longer than the cycle, next to nothing changes within one of its steps.
    forEachNode(
      density.isBlurred ? gaussLegendre(1) : density.isRough ? density.shortRule : density.rule,
      from,
      to,
      cuts,
      (time, own) => exposure.addAt(time, weight * own),
    )
  }

  /** The starts and ends of the sweep's passes, with finer cuts beside them where random accesses are frequent. */
  private passesIn(from: number, to: number): number[] {
    const { intensity, pass } = this.density.model.schedule.sweep!
    const [first, last] = [Math.floor(intensity.between(0, from)), Math.ceil(intensity.between(0, to))]
    this.density.spend(this.density.rule.nodes.length * (last - first))
    const cuts: number[] = []
    for (let round = first; round <= last; round++) {
      for (const time of [intensity.after(0, round), intensity.after(0, round + pass)])
        cuts.push(time, ...this.gradedAround(time, 1 / intensity.rateAt(time)))
    }
    return cuts
  }

  private gradedAround(time: number, most: number): number[] {
    const { density } = this
    const { rewrites, all } = density.random
    return [
      ...gradedUpTo(
        density.scaleAt(time, rewrites),
        Math.min(most, this.density.forgottenBy(time) - time),
      ).map((hours) => time + hours),
      ...gradedUpTo(density.scaleAt(time, all), Math.min(most, time - this.density.foreseenFrom(time))).map(
        (hours) => time - hours,
      ),
    ]
  }

  /** Only the latest lap's are kept, since spans come in order. */
  private segmentsOf(lap: number): Segment[] {
    const { density } = this
    const { scenario, phases, schedule } = density.model
    const { sweep } = schedule
    const { duration } = scenario.mission
    const [from, to] = [lap * duration, (lap + 1) * duration]
    if (this.segments[0]?.from === from) return this.segments

    const changes = [
      ...phases
        .stretchStartsIn(0, duration)
        .filter((time) => time < duration)
        .map((time) => from + time),
      to,
    ]
    const cuts = changes.flatMap((time) => [
      time,
      this.density.forgottenBy(time),
      this.density.foreseenFrom(time),
      ...this.gradedAround(time, duration),
    ])
    for (const periods of sweep ? [-1, 1] : []) {
      const shifted = phases.stretchStartsIn(density.sweptTo(from, periods), density.sweptTo(to, periods))
      cuts.push(...shifted.map((time) => density.sweptTo(time, -periods)))
    }
    const ends = [...new Set(cuts)].filter((time) => time >= from && time <= to).sort((a, b) => a - b)
    density.spend(ends.length)
    // Under a workload's writes, the final read may find most failures. The errors of the first write may be most too.
    const isEven =
      !phases.hasStretches && !density.stream.ages && !schedule.writes && !density.stream.perWrite
    const hasMinorEdges = isEven && duration > MINOR_WINDOWS * schedule.usualWindow
    let next = 1
    return (this.segments = ends.slice(1).map((end, index) => {
      const [start, middle] = [ends[index], (ends[index] + end) / 2]
      while (next < changes.length - 1 && changes[next] < middle) next++
      const isFar =
        middle > this.density.forgottenBy(changes[next - 1]) &&
        middle < this.density.foreseenFrom(changes[next])
      const period = sweep && sweep.pass < 1 ? 1 / sweep.intensity.rateAt(middle) : Infinity
      // Passes and a cycle together need never repeat.
      const isEntangled = period < Infinity && phases.cycleLength < Infinity
      const repeat = isEntangled ? Infinity : Math.min(period, phases.cycleLength)
      const isSteady = isFar && !isEntangled && !density.stream.ages
      const isMinor = !isFar && hasMinorEdges && (start >= duration / 2 || !this.earlyMatters)
      return { from: start, to: end, repeat, isMinor, steadyIn: isSteady ? next : undefined }
    }))
  }
}

/** Integrates over many repeats that change slowly, from whole ones at the nodes of a rule. */
function alongRepeats(
  from: number,
  to: number,
  origin: number,
  repeat: number,
  add: (from: number, to: number, share: number) => void,
): void {
  const [first, end] = [Math.ceil((from - origin) / repeat), Math.floor((to - origin) / repeat)]
  if (end - first < FEW_REPEATS) return add(from, to, 1)
  const startOf = (index: number): number => origin + index * repeat
  add(from, startOf(first), 1)
  forEachNode(ENVELOPE, first - 0.5, end - 0.5, [], (place, share) => {
    const index = Math.floor(place)
    add(startOf(index), startOf(index + 1), share * (index + 1 - place))
    add(startOf(index + 1), startOf(index + 2), share * (place - index))
  })
  add(startOf(end), to, 1)
}
