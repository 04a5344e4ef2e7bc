import { range } from '@shared/base/math/combinations'
import {
  type Box,
  COLOURS,
  type Paint,
  path,
  type Position,
  rectangle,
  segment,
  type Shape,
} from '../drawing/shapes'

export type Direction = 'up' | 'down' | 'left'

/** Corners, with their distances from the centre in turn, and how far the first is turned from the top. */
const MARKERS = [
  { corners: 16, radii: [2.4], turn: 0 },
  { corners: 4, radii: [3.1], turn: 1 / 8 },
  { corners: 4, radii: [3.3], turn: 0 },
  { corners: 10, radii: [4, 1.7], turn: 0 },
  { corners: 8, radii: [4.2, 1.3], turn: 1 / 8 },
  { corners: 8, radii: [4.2, 1.3], turn: 0 },
  { corners: 12, radii: [3.8, 1.5], turn: 0 },
]
const TURNS: Record<Direction, number> = { up: 0, down: 1 / 2, left: 3 / 4 }
const LEVEL_DASHES = [
  [6, 3],
  [7, 2, 1.5, 2],
  [1.5, 2],
]
const HATCH_PITCH = 3.5

/** Shapes tell series apart where colours cannot. None is a triangle, which stands for a bound. */
export function marker(at: Position, index: number, colour: string): Shape {
  const { corners, radii, turn } = MARKERS[index % MARKERS.length]
  return path(polygon(at, corners, radii, turn), { fill: colour })
}

export function arrowhead(at: Position, towards: Direction, colour: string, radius = 4): Shape {
  return path(polygon(at, 3, [radius], TURNS[towards]), { fill: COLOURS.paper, stroke: colour, width: 0.9 })
}

/** A level or upright line with caps. An end that runs off the axis has none. */
export function whisker(
  [x1, y1]: Position,
  [x2, y2]: Position,
  colour: string,
  capped = [true, true],
): Shape[] {
  const paint = { stroke: colour, width: 0.7 }
  const [dx, dy] = x1 === x2 ? [2, 0] : [0, 2]
  const cap = (x: number, y: number): Shape => segment(x - dx, y - dy, x + dx, y + dy, paint)
  const caps = [cap(x1, y1), cap(x2, y2)].filter((_, end) => capped[end])
  return x1 === x2 && y1 === y2 ? [] : [segment(x1, y1, x2, y2, paint), ...caps]
}

export function levelPaint(index = 0): Paint {
  return { stroke: COLOURS.target, width: 1.2, dash: LEVEL_DASHES[index % LEVEL_DASHES.length] }
}

/** Plain, or hatched across, down or both ways. */
export function hatchedBar(box: Box, index: number, colour: string): Shape[] {
  const { left, top, right, bottom } = box
  const paint = { stroke: COLOURS.paper, width: 0.8 }
  const places = (from: number, to: number): number[] =>
    range(Math.max(0, Math.floor((to - from - 1) / HATCH_PITCH)), 1).map((step) => from + step * HATCH_PITCH)
  return [
    rectangle(box, { fill: colour }),
    ...(index & 1 ? places(top, bottom).map((y) => segment(left, y, right, y, paint)) : []),
    ...(index & 2 ? places(left, right).map((x) => segment(x, top, x, bottom, paint)) : []),
  ]
}

function polygon([x, y]: Position, corners: number, radii: number[], turn: number): Position[] {
  return Array.from({ length: corners }, (_, corner) => {
    const [angle, radius] = [2 * Math.PI * (turn + corner / corners), radii[corner % radii.length]]
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)]
  })
}
