import type { PublishedCost } from '../logic/cost'
import { THESIS } from './tile'

/** In µm², ns and mW. */
type Figures = [area: number, delay: number, power: number]

export function thesisCosts(table: number, circuits: Record<string, Figures>): PublishedCost[] {
  return Object.entries(circuits).map(([circuit, [area, delay, power]]) => ({
    circuit,
    area: { value: area, unit: 'µm²' },
    delay: { value: delay, unit: 'ns' },
    power: { value: power, unit: 'mW' },
    process: '65 nm CMOS',
    source: `${THESIS}, Table ${table}`,
  }))
}
