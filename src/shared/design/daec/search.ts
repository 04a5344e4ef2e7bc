import { anneal, geometricCooling } from '../annealing/anneal'
import type { CodeSize } from '../annealing/column-set'
import { abramsonMatrix, fitsPanchenko, panchenkoMatrix } from '../annealing/starts'
import type { Round } from '../search/search'
import { AdjacentWalk } from './adjacent-walk'

const STEPS = 400_000

/**
 * Dutta and Touba's conditions, met by annealing in place of their greedy search. The first round starts from a
 * valid code, so one is always found. The length must be below 2^(r−1).
 */
export function daecSearch(size: CodeSize): Round {
  const cyclic = abramsonMatrix(size)
  return (random, index) => {
    const start = fitsPanchenko(size) && index % 4 !== 0 ? panchenkoMatrix(size, random) : cyclic
    return { best: anneal(new AdjacentWalk(start), random, geometricCooling(STEPS, 1.5, 0.05)) }
  }
}
