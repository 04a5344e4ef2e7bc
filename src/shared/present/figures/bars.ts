import { COLOURS, rectangle, type Shape } from '../drawing/shapes'
import type { PlotPoint, Series } from '../plots/plot'
import { arrowhead, hatchedBar } from './marks'
import { drawWhisker, hasInterval, type PlacedSeries } from './series'

interface StackedPoint extends PlotPoint {
  base?: number
}

const WIDEST = 44

/** Raises each bar, with its interval, onto those before it. */
export function stackBars(all: Series[]): Series[] {
  const tops = new Map<string, number>()
  return all.map((series) => {
    if (series.style !== 'bars') return series
    const points = series.points.map((point): StackedPoint => {
      const stack = `${point.x} ${Boolean(series.onRight)} ${point.y < 0}`
      const base = tops.get(stack) ?? 0
      if (Number.isFinite(point.y)) tops.set(stack, base + point.y)
      const interval = hasInterval(point) && { low: base + point.low!, high: base + point.high! }
      return { ...point, ...interval, y: base + point.y, base }
    })
    return { ...series, points }
  })
}

/** A bar that is only a bound is hollow. `slot` is the width of a category. */
export function drawBars({ points, shows, at, colour, pattern }: PlacedSeries, slot: number): Shape[] {
  const half = Math.min(WIDEST, 0.7 * slot) / 2
  return points.filter(shows).flatMap(({ x, y, base = 0, bound }: StackedPoint) => {
    const [[middle, end], [, start]] = [at(x, y), at(x, base)]
    const box = {
      left: middle - half,
      right: middle + half,
      top: Math.min(start, end),
      bottom: Math.max(start, end),
    }
    return bound
      ? [rectangle(box, { fill: COLOURS.paper, stroke: colour, width: 0.9 })]
      : hatchedBar(box, pattern, colour)
  })
}

export function drawBarMarks(series: PlacedSeries): Shape[] {
  const { points, shows, at, colour } = series
  return points.filter(shows).flatMap((point) => {
    const { x, y, bound } = point
    if (bound) return [arrowhead(at(x, y), bound === 'upper' ? 'down' : 'up', colour)]
    return hasInterval(point) ? drawWhisker(series, point, COLOURS.ink) : []
  })
}
