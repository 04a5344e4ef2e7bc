import type { ErrorControl } from '@shared/codes/areas/area-errors'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import type { Round, RoundOutcome } from '../search'
import { type CompleteSearch, findAny, findLightest } from './complete-search'
import { findByRestarts, lighten } from './heuristics'
import { createProblem, type Problem } from './problem'
import { type Lightness, rank, weigh } from './weights'

export interface FuecProblem {
  control: ErrorControl
  k: number
  r: number
  prefer: 'first' | Lightness
  /** A matrix to make lighter. Without it, the first that is found ends the search. */
  start?: ParityCheck
}

/** In table look-ups, for each round. Every thread repeats the complete search, so its share is the smaller. */
const RANDOM_EFFORT = 12_000_000
const COMPLETE_EFFORT = 4_000_000

/** Each round makes a random search of its own, and takes the complete search one slice further. */
export function fuecSearch({ control, k, r, prefer, start }: FuecProblem): Round {
  const problem = createProblem(control, k, r)
  return start && prefer !== 'first'
    ? lighteningRounds(problem, start, prefer)
    : findingRounds(problem, prefer)
}

function findingRounds(problem: Problem, prefer: FuecProblem['prefer']): Round {
  const slice = remember(findAny(problem, COMPLETE_EFFORT))
  return (random, index) => {
    const { done, value } = slice(index)
    let matrix = done ? value : findByRestarts(problem, random, RANDOM_EFFORT)
    if (!matrix) return done ? { proved: 'impossible' } : {}
    if (prefer !== 'first') matrix = lighten(problem, matrix, prefer, random, RANDOM_EFFORT)
    return { best: { matrix, score: [] }, proved: 'optimal' }
  }
}

function lighteningRounds(problem: Problem, start: ParityCheck, prefer: Lightness): Round {
  const slice = remember(findLightest(problem, start, prefer, COMPLETE_EFFORT))
  const outcome = ({ done, value }: Slice): RoundOutcome => ({
    best: { matrix: value!, score: rank(weigh(value!), prefer) },
    proved: done ? 'optimal' : undefined,
  })
  return (random, index) => {
    const soFar = slice(index)
    if (soFar.done) return outcome(soFar)
    const lighter = lighten(problem, soFar.value!, prefer, random, RANDOM_EFFORT)
    // A matrix that meets the lower bound is proved at once, however far the long search has come.
    return outcome(findLightest(problem, lighter, prefer, COMPLETE_EFFORT).next())
  }
}

type Slice = ReturnType<CompleteSearch['next']>

/** The state after a given slice, whichever slices this thread was asked for before. */
function remember(search: CompleteSearch): (index: number) => Slice {
  const slices: Slice[] = []
  return (index) => {
    while (slices.length <= index && !slices.at(-1)?.done) slices.push(search.next())
    return slices[Math.min(index, slices.length - 1)]
  }
}
