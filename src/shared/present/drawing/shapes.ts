export type Position = [x: number, y: number]

/** Shapes that any vector format can write out one by one. Lengths are in points, and y runs downwards. */
export interface Drawing {
  height: number
  shapes: Shape[]
  /** In rows from the top, for a reader who can point. */
  hotspots?: Hotspot[][]
}

export interface Hotspot {
  box: Box
  /** A title, then lines of detail. */
  tooltip: string[]
}

export type Shape = Path | Label

/** A path with a fill is closed. */
export interface Path {
  kind: 'path'
  points: Position[]
  stroke?: string
  width?: number
  dash?: number[]
  fill?: string
  opacity?: number
}

export type Paint = Omit<Path, 'kind' | 'points'>

/** `at` is on the baseline. An `upwards` label is turned about it. */
export interface Label extends TextStyle {
  kind: 'label'
  at: Position
  text: string
  anchor?: 'start' | 'middle' | 'end'
  upwards?: boolean
}

export interface TextStyle {
  size: number
  colour: string
  face?: Face
}

export type Face = 'regular' | 'bold' | 'mono'

/** The width of one line of text. */
export type Measure = (text: string, style: TextStyle) => number

/** What a figure is laid out on: a page, or a card of the window. */
export interface Sheet {
  width: number
  measure: Measure
}

export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

/** The text on an A4 page with margins of 18 mm. */
export const WIDTH = 493

/** As printed. The window replaces each by its theme's. */
export const COLOURS = {
  ink: '#1c232b',
  muted: '#525d68',
  rule: '#66707a',
  grid: '#dde2e7',
  shade: '#f4f6f8',
  paper: '#ffffff',
  accent: '#1d5a96',
  target: '#a8321f',
  met: '#14532d',
  // One light and one dark, for a grey print.
  lower: '#b5d0f0',
  higher: '#d9822b',
}

export const TONES = {
  good: { ink: '#1b6b3a', tint: '#edf7f0' },
  bad: { ink: '#a8321f', tint: '#fcf0ed' },
  doubtful: { ink: '#7d5700', tint: '#fdf6e3' },
  neutral: { ink: '#1d5a96', tint: '#eff5fb' },
}

export function path(points: Position[], paint: Paint): Path {
  return { kind: 'path', points, ...paint }
}

export function segment(x1: number, y1: number, x2: number, y2: number, paint: Paint): Path {
  const from: Position = [x1, y1]
  return path([from, [x2, y2]], paint)
}

export function rectangle({ left, top, right, bottom }: Box, paint: Paint & { fill: string }): Path {
  const corner: Position = [left, top]
  return path([corner, [right, top], [right, bottom], [left, bottom]], paint)
}

export function label(at: Position, text: string, style: TextStyle, anchor?: Label['anchor']): Label {
  return { kind: 'label', at, text, ...style, anchor }
}

export function moved(shapes: Shape[], right: number, down: number): Shape[] {
  const move = ([x, y]: Position): Position => [x + right, y + down]
  return shapes.map((shape) =>
    shape.kind === 'label' ? { ...shape, at: move(shape.at) } : { ...shape, points: shape.points.map(move) },
  )
}

/** One below another. */
export function stacked(drawings: Drawing[]): Drawing {
  let height = 0
  const shapes = drawings.flatMap((drawing) => {
    const top = height
    height += drawing.height
    return moved(drawing.shapes, 0, top)
  })
  return { height, shapes }
}

/** As `Math.max`, for lists of any length. */
export function greatest(values: number[], atLeast = 0): number {
  return values.reduce((most, value) => Math.max(most, value), atLeast)
}
