import type { NumberFormat } from '@shared/base/numbers/format'

/** A chart, described without reference to what draws it. The window and the reports both draw these. */
export interface Plot {
  title: string
  x: Axis
  y: Axis
  /** A second vertical axis, for the series that say `onRight`. */
  right?: Axis
  series: Series[]
  /** Horizontal lines, such as a target. */
  levels?: { y: number; label: string }[]
}

export interface Axis {
  /** With the unit. */
  title: string
  format: NumberFormat
  /** Points at or below zero are then left out. */
  log?: boolean
  min?: number
  max?: number
  /** Names for the values 0, 1, 2, …, which makes this an axis of categories. */
  categories?: string[]
  /** Added to each value on export. R is plotted as R − 1, because near 1 it has no digits left. */
  origin?: number
}

export interface Series {
  label: string
  /** `line` by default. `bars` need an x axis of categories, and are stacked. */
  style?: 'line' | 'dashed' | 'steps' | 'points' | 'bars'
  /** A colour with a fixed meaning, or which of the series colours to take. By default, the series' own place. */
  tone?: 'corrected' | 'due' | 'sdc' | 'muted' | number
  onRight?: boolean
  points: PlotPoint[]
}

export interface PlotPoint {
  x: number
  y: number
  /** The 95 % interval, drawn as a band around a line. */
  low?: number
  high?: number
  /** Set when `y` is only a bound. It is drawn as a hollow arrowhead that points towards the true value. */
  bound?: 'upper' | 'lower'
  /** Names the point in exports, such as a code. */
  name?: string
  /** A title, then lines of detail. By default, the two coordinates. */
  tooltip?: string[]
}
