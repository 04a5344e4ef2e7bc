import {
  type Box,
  COLOURS,
  label,
  type Label,
  type Measure,
  type Position,
  type TextStyle,
} from '../drawing/shapes'
import { drawLine, type PlacedSeries } from './series'

const NAME: TextStyle = { size: 7, colour: COLOURS.ink }
const HEIGHT = 8
const CLEAR = 4

/** Puts each name beside its point where it covers no name or point, and if it can no line. `crowded` says that some had no room. */
export function drawNames(
  all: PlacedSeries[],
  frame: Box,
  measure: Measure,
): { labels: Label[]; crowded: boolean } {
  const points = all.flatMap((series) =>
    series.points.filter(series.shows).map(({ x, y, name }) => ({
      at: series.at(x, y),
      name: series.style === 'points' && name !== series.label ? name : undefined,
    })),
  )
  const taken = points.map(({ at: [x, y] }) => boxAt([x - 3, y - 3], 6, 6))
  const lines = all
    .flatMap(drawLine)
    .flatMap(({ points: ends }) => ends.slice(1).map((end, index) => boxBetween(ends[index], end)))
  const labels: Label[] = []
  for (const { at, name } of points) {
    if (!name) continue
    const free = placesAround(at, measure(name, NAME)).filter(
      (place) => isWithin(place, frame) && !taken.some((other) => overlap(place, other)),
    )
    const box = free.find((place) => !lines.some((line) => overlap(place, line))) ?? free[0]
    if (!box) continue
    taken.push(box)
    labels.push(label([box.left, box.bottom - 1.6], name, NAME))
  }
  return { labels, crowded: labels.length < points.filter(({ name }) => name).length }
}

function placesAround([x, y]: Position, width: number): Box[] {
  return [y - HEIGHT - 1, y + 1, y - HEIGHT / 2, y - HEIGHT - CLEAR, y + CLEAR].flatMap((top) =>
    [x + CLEAR, x - CLEAR - width, x - width / 2].map((left) => boxAt([left, top], width, HEIGHT)),
  )
}

function boxAt([left, top]: Position, width: number, height: number): Box {
  return { left, top, right: left + width, bottom: top + height }
}

function boxBetween([x1, y1]: Position, [x2, y2]: Position): Box {
  return boxAt([Math.min(x1, x2), Math.min(y1, y2)], Math.abs(x2 - x1), Math.abs(y2 - y1))
}

function isWithin(inner: Box, outer: Box): boolean {
  return (
    inner.left >= outer.left &&
    inner.right <= outer.right &&
    inner.top >= outer.top &&
    inner.bottom <= outer.bottom
  )
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right + 0.5 && b.left < a.right + 0.5 && a.top < b.bottom && b.top < a.bottom
}
