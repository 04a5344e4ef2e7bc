import { toCsv } from '@shared/base/text/csv'
import { type Axis, type Mark, MARK_COLUMNS, markCells } from './plot'

/** How far each input moves one figure: a pair of bars from the base value, the widest pair first. */
export interface Tornado {
  title: string
  x: Axis
  base: number
  /** For the legend: "Input ÷ 2" and "Input × 2". */
  lowerLabel: string
  higherLabel: string
  /** An end that could not be run is absent. */
  bars: { label: string; lower?: Mark; higher?: Mark }[]
  target?: { value: number; label: string }
}

export function tornadoCsv({ x, base, bars, lowerLabel, higherLabel }: Tornado): string {
  const rows = bars.flatMap(({ label, lower, higher }) => [
    ...(lower ? [[label, lowerLabel, ...markCells(lower)]] : []),
    ...(higher ? [[label, higherLabel, ...markCells(higher)]] : []),
  ])
  return toCsv([['Input', 'Change', x.title, ...MARK_COLUMNS], ['As it stands', undefined, base], ...rows])
}
