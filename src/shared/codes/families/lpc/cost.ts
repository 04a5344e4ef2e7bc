import type { PublishedCost } from '../../logic/cost'
import { thesisCosts } from '../../product/thesis-costs'
import type { LpcOptions } from './decoder'

/** The thesis synthesises each stage apart, and its single-error loops with `drc` in `fair-priority` order. */
export function published({ loops, double }: LpcOptions): PublishedCost[] {
  return thesisCosts(17, {
    Encoder: [340, 0.14, 0.017],
    ...(loops === 1 && { 'One loop with drc (AlgSE0)': [2724, 1.94, 0.26] }),
    ...(loops === 2 && { 'Two loops with drc, a clock cycle each (AlgSE1)': [5890, 2, 0.73] }),
    ...(double && { 'Double-error stage (AlgDE)': [2218, 1.64, 0.29] }),
  })
}
