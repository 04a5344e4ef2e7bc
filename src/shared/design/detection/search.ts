// The aims of annexes I and II of Evain, Savin and Gherman, "Error Correction Schemes with Erasure Information
// for Fast Memories", 2014. A 3-cycle makes three pairs look like single errors, and a 4-cycle four triples.
import type { Random } from '@shared/base/math/random'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import { anneal, geometricCooling, type Walk } from '../anneal'
import { type CodeSize, ColumnSet } from '../column-set'
import type { Round, RoundOutcome } from '../search'
import { fitsPanchenko, oddColumnsFirst, panchenkoMatrix } from '../starts'
import { fewestFourCycles, fewestThreeCycles } from './bounds'

const XOR_GATE = 0.03
const STEPS = 400_000

/** The SEC code that detects the most pairs. */
export function secSearch(size: CodeSize): Round {
  const start = oddColumnsFirst(size)
  return (random) => lowerCycles(start, 3, fewestThreeCycles(size), random)
}

/** The SEC-DED code that detects the most triples. */
export function secdedSearch(size: CodeSize): Round {
  const odd = oddColumnsFirst(size)
  return (random, index) => {
    const start = fitsPanchenko(size) && index % 2 === 1 ? panchenkoMatrix(size, random) : odd
    return lowerCycles(start, 4, fewestFourCycles(size), random)
  }
}

function lowerCycles(start: ParityCheck, length: 3 | 4, fewest: number, random: Random): RoundOutcome {
  const set = new ColumnSet(start)
  const cycles = (): number => (length === 3 ? set.threeCycles : set.fourCycles)
  const walk: Walk = {
    energy: () => cycles() + XOR_GATE * set.xorGates,
    score: () => [cycles(), set.xorGates],
    matrix: () => set.matrix(),
    move() {
      const at = random.below(set.k)
      const old = set.columns[at]
      const column = set.draw(at, random, length)
      if (!column) return undefined
      set.replace(at, column)
      return () => set.replace(at, old)
    },
  }
  const best = anneal(walk, random, geometricCooling(STEPS, 4, 0.02))
  return { best, proved: best?.score[0] === fewest ? 'optimal' : undefined }
}
