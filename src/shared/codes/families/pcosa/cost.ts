import type { ParameterValues } from '../../contract/family'
import type { PublishedCost } from '../../logic/cost'
import { thesisCosts } from '../../product/thesis-costs'

export function published({ decoder }: ParameterValues): PublishedCost[] {
  if (decoder !== 'table') return []
  return thesisCosts(11, { Encoder: [528, 0.43, 0.043], Decoder: [10051, 1.91, 0.848] })
}
