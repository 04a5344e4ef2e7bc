import type { PublishedCost } from '../../logic/cost'
import { thesisCosts } from '../../product/thesis-costs'

export function published(): PublishedCost[] {
  return thesisCosts(11, { Encoder: [435, 0.35, 0.024], Decoder: [1351, 1.33, 0.076] })
}
