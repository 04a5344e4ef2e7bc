import type { PublishedCost } from '../../logic/cost'
import { thesisCosts } from '../../product/thesis-costs'

export function published(): PublishedCost[] {
  return thesisCosts(11, { Encoder: [298, 0.15, 0.01], Decoder: [1090, 1.01, 0.05] })
}
