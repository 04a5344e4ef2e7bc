import { flashCosts } from '../../algebraic/flash-costs'
import type { ParameterValues } from '../../contract/family'
import type { PublishedCost } from '../../logic/cost'

/** By construction, base and k. */
const FLASH: Record<string, PublishedCost[]> = {
  'concatenated bch 8200': flashCosts([1468.3, 821, 0.85], [14114, 1675, 3.37]),
  'vasilev bch 8201': flashCosts([1459.8, 820, 0.82], [14245.9, 1675, 3.48]),
  'concatenated rs 8200': flashCosts([2051.7, 821, 1.13], [11059.2, 1683, 2.14]),
  'vasilev rs 8201': flashCosts([2094.5, 820, 1.2], [11127.3, 1683, 2.18]),
}

export function published({ construction, base, k, t, m = 10, r = 10 }: ParameterValues): PublishedCost[] {
  return t === 5 && m === 10 && r === 10 ? (FLASH[`${construction} ${base} ${k}`] ?? []) : []
}
