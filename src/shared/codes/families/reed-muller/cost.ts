import type { ParameterValues } from '../../contract/family'
import type { PublishedCost } from '../../logic/cost'
import { thesisCosts } from '../../product/thesis-costs'

export function published({ m, r }: ParameterValues): PublishedCost[] {
  if (m !== 5 || r !== 2) return []
  return thesisCosts(11, { Encoder: [504, 0.74, 0.037], Decoder: [4312, 2.12, 0.737] })
}
