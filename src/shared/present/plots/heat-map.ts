import type { NumberFormat } from '@shared/base/numbers/format'
import { toCsv } from '@shared/base/text/csv'
import { type Mark, MARK_COLUMNS, markCells } from './plot'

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

export interface HeatCell extends Mark {
  /** Places among the categories. */
  x: number
  y: number
  verdict?: 'met' | 'missed' | 'undecided'
}

export function heatMapCsv({ x, y, valueTitle, cells }: HeatMap): string {
  return toCsv([
    [x.title, y.title, valueTitle, ...MARK_COLUMNS, 'Target'],
    ...cells.map((cell) => [x.categories[cell.x], y.categories[cell.y], ...markCells(cell), cell.verdict]),
  ])
}
