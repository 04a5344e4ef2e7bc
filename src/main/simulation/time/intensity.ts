import type { Random } from '@shared/base/math/random'

/** A rate that may change with time, known by its integral. Every span includes its start and not its end. */
export interface Intensity {
  between(from: number, to: number): number
  /** The time at which the integral from `from` reaches `amount`. */
  after(from: number, amount: number): number
  rateAt(time: number): number
}

export class ConstantIntensity implements Intensity {
  constructor(private readonly rate: number) {}

  between(from: number, to: number): number {
    return this.rate * (to - from)
  }

  after(from: number, amount: number): number {
    return from + amount / this.rate
  }

  rateAt(): number {
    return this.rate
  }
}

/** The intensity whose integral is `size` × (offset + t / scale)^power, less a constant. */
export class PowerLawIntensity implements Intensity {
  constructor(
    private readonly size: number,
    private readonly offset: number,
    private readonly scale: number,
    private readonly power: number,
  ) {}

  // Both work on ratios, which keep their digits when the span is short beside the time before it.

  between(from: number, to: number): number {
    const base = this.offset + from / this.scale
    const step = (to - from) / this.scale
    if (base <= step) return this.size * ((base + step) ** this.power - base ** this.power)
    return this.size * base ** this.power * Math.expm1(this.power * Math.log1p(step / base))
  }

  after(from: number, amount: number): number {
    const base = this.offset + from / this.scale
    const [before, more] = [base ** this.power, amount / this.size]
    if (before <= more) return from + this.scale * ((before + more) ** (1 / this.power) - base)
    return from + this.scale * base * Math.expm1(Math.log1p(more / before) / this.power)
  }

  rateAt(time: number): number {
    return ((this.size * this.power) / this.scale) * (this.offset + time / this.scale) ** (this.power - 1)
  }
}

/** All of it at time 0. */
export class AtStart implements Intensity {
  constructor(private readonly amount: number) {}

  between(from: number, to: number): number {
    return from <= 0 && to > 0 ? this.amount : 0
  }

  after(): number {
    return 0
  }

  rateAt(): number {
    return 0
  }
}

/** The time of an event that is known to fall in a span. */
export function drawTime(intensity: Intensity, from: number, to: number, random: Random): number {
  const share = random.uniform()
  const time =
    intensity instanceof ConstantIntensity
      ? from + share * (to - from)
      : intensity.after(from, share * intensity.between(from, to))
  // Rounding can put it just outside.
  return time >= from && time < to ? time : from
}

/** The index of the last value that is at most `limit`, in an ascending list; 0 if there is none. */
export function lastAtMost(values: ArrayLike<number>, limit: number): number {
  let low = 0
  let high = values.length - 1
  while (low < high) {
    const middle = (low + high + 1) >>> 1
    if (values[middle] <= limit) low = middle
    else high = middle - 1
  }
  return low
}
