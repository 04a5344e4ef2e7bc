// An orbit's cycle is long, and most spans end within one. Where cycles are alike, each step is integrated once. So are
// its two edges, and between them no window reaches another step, so that one node gives the density.
import { lastAtMost } from '../time/intensity'
import type { Conditions } from '../time/phases'
import type { Density } from './density'
import { Exposure } from './exposure'

type AddExactly = (from: number, to: number, weight: number, exposure: Exposure) => void
type Parts = Partial<Record<'whole' | 'head' | 'hourly' | 'tail', Exposure>>

export class SteadySteps {
  private readonly known = new Map<Conditions, Parts>()

  constructor(
    private readonly density: Density,
    private readonly addExactly: AddExactly,
  ) {}

  /** The span must be far from every change but those of the cycle. */
  add(from: number, to: number, weight: number, exposure: Exposure): void {
    const { phases } = this.density.model
    const starts = phases.stepStartsIn(from - phases.cycleLength, to + phases.cycleLength)
    for (let index = lastAtMost(starts, from); starts[index] < to; index++) {
      const step = { start: starts[index], end: starts[index + 1] }
      const first = Math.max(from, step.start)
      const last = Math.min(to, step.end)
      const parts = this.partsAt((first + last) / 2)
      if (first === step.start && last === step.end)
        exposure.add((parts.whole ??= this.within(step, first, last, parts)), weight)
      else exposure.add(this.within(step, first, last, parts), weight)
    }
  }

  private partsAt(time: number): Parts {
    const conditions = this.density.model.phases.conditionsAt(time)
    if (!this.known.has(conditions)) this.known.set(conditions, {})
    return this.known.get(conditions)!
  }

  private within(
    { start, end }: { start: number; end: number },
    from: number,
    to: number,
    parts: Parts,
  ): Exposure {
    const { density } = this
    const settled = density.forgottenBy(start)
    const nearEnd = density.foreseenFrom(end)
    if (!(settled < nearEnd)) return this.exactly(from, to)
    const edge = (part: 'head' | 'tail', first: number, last: number): Exposure =>
      first >= from && last <= to
        ? (parts[part] ??= this.exactly(first, last))
        : this.exactly(Math.max(first, from), Math.min(last, to))
    const exposure = new Exposure(density)
    exposure.add(edge('head', start, settled), 1)
    exposure.add(edge('tail', nearEnd, end), 1)
    const since = Math.max(from, settled)
    const hours = Math.min(to, nearEnd) - since
    if (hours > 0) {
      if (!parts.hourly) (parts.hourly = new Exposure(density)).addAt(since + hours / 2, 1)
      exposure.add(parts.hourly, hours)
    }
    return exposure
  }

  private exactly(from: number, to: number): Exposure {
    const exposure = new Exposure(this.density)
    this.addExactly(from, to, 1, exposure)
    return exposure
  }
}
