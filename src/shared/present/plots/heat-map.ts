import type { NumberFormat } from '@shared/base/numbers/format'

/** A probability over a grid of two inputs, coloured on a log scale. */
export interface HeatMap {
  title: string
  x: { title: string; categories: string[] }
  y: { title: string; categories: string[] }
  /** What the colour stands for. */
  valueTitle: string
  format: NumberFormat
  /** A place with no cell was not run. */
  cells: HeatCell[]
  /** Drawn as a line around the cells that meet it. `value` is the target on the coloured figure, if it has one. */
  target?: { value?: number; label: string }
}

export interface HeatCell {
  /** Places among the categories. */
  x: number
  y: number
  value: number
  low: number
  high: number
  /** Set when `value` is only a bound. */
  bound?: 'upper'
  verdict?: 'met' | 'missed' | 'undecided'
}
