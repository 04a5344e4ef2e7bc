import type { Axis } from './plot'

/** How far each input moves one figure: a pair of bars from the base value, the widest pair first. */
export interface Tornado {
  title: string
  x: Axis
  base: number
  /** For the legend: "Input ÷ 2" and "Input × 2". */
  lowerLabel: string
  higherLabel: string
  /** An end that could not be run is absent. */
  bars: { label: string; lower?: TornadoEnd; higher?: TornadoEnd }[]
  target?: { value: number; label: string }
}

export interface TornadoEnd {
  value: number
  low: number
  high: number
  /** Set when `value` is only a bound. */
  bound?: 'upper'
}
