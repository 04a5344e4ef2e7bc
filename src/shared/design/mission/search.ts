import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Random } from '@shared/base/math/random'
import { type ParityCheck, withIdentity } from '@shared/codes/linear/parity-check'
import { anneal, type Walk } from '../anneal'
import { type Candidate, isBetter, type Search } from '../search'
import { abramsonMatrix, fitsPanchenko, panchenkoMatrix } from '../starts'
import { FailureScore } from './failure-score'
import type { MissionProblem } from './problem'
import type { Score } from './score'
import { SdcScore } from './sdc-score'
import { wordStrikes } from './strikes'

/** The steps of one round, and what one move costs beside its score. */
const ROUND_WORK = 2e8
const MOVE_WORK = 150
/** A short word has too few matrices to need a whole round. */
const MOST_MOVES_PER_PAIR = 1000
/** The rise in the logarithm of the score that a move may usually bring, as a round begins. Rounds take turns. */
const FIRST_TEMPERATURES = [0.05, 0.005, 0.5]
const COOLING = 30

/** Simulated annealing on the data columns of H = [P | I]. Each round also weighs the known matrices as they are. */
export const missionSearch: Search<MissionProblem> = (problem) => {
  const { k, checkBits, minimize, starts } = problem
  const score = new (minimize === 'sdc' ? SdcScore : FailureScore)(problem, wordStrikes(problem))
  const complete = (data: readonly number[]): ParityCheck => withIdentity(data.slice(0, k), checkBits)
  const known = starts
    .map(complete)
    .map((matrix) => ({ matrix, score: [score.of(Int32Array.from(matrix.columns))] }))
  const origins = originsOf(problem)
  return (random, index) => {
    const { columns } = complete(origins[index % origins.length](random))
    const heat = FIRST_TEMPERATURES[Math.floor(index / origins.length) % FIRST_TEMPERATURES.length]
    const found = annealColumns(Int32Array.from(columns), k, score, heat, random)
    const best = [...known, found].reduce((a, b) => (isBetter(b.score, a.score) ? b : a))
    return best.score[0] === 0 ? { best, proved: 'optimal' } : { best }
  }
}

/** Where rounds set out from, in turn. Small moves seldom lead from one family of matrices to another. */
function originsOf(problem: MissionProblem): ((random: Random) => readonly number[])[] {
  const { k, checkBits, starts } = problem
  return [
    fitsPanchenko(problem) && ((random: Random) => panchenkoMatrix(problem, random).columns),
    k + checkBits < 2 ** (checkBits - 1) && (() => abramsonMatrix(problem).columns),
    (random: Random) => randomColumns(k, checkBits, random),
    ...starts.map((columns) => () => columns),
  ].filter((origin) => origin !== false)
}

/** The energy is the logarithm of the score. Cooling follows the work done, since some scores cost far more than others. */
function annealColumns(
  columns: Int32Array,
  k: number,
  score: Score,
  heat: number,
  random: Random,
): Candidate {
  let value = score.of(columns)
  const previous = columns.slice()
  const walk: Walk = {
    energy(allowedRise) {
      if (allowedRise) value = score.of(columns, value * Math.exp(allowedRise()))
      return Math.log(value)
    },
    score: () => [value],
    matrix: () => withIdentity([...columns.subarray(0, k)], columns.length - k),
    move() {
      const before = value
      previous.set(columns)
      move(columns, k, random)
      return () => {
        columns.set(previous)
        value = before
      }
    },
  }
  function* schedule(workBefore: number): Iterable<number> {
    for (let moves = 0, done = 0; done < 1 && value > 0; moves++) {
      yield heat * Math.exp(-done * Math.log(COOLING))
      const work = score.work - workBefore + moves * MOVE_WORK
      done = Math.max(work / ROUND_WORK, moves / (MOST_MOVES_PER_PAIR * k * k))
    }
  }
  return anneal(walk, random, schedule(score.work))!
}

/** Keeps the columns distinct, and the check bits' columns as they are. */
function move(columns: Int32Array, k: number, random: Random): void {
  const at = random.below(k)
  if (random.below(4) === 0) {
    // Reversing a run keeps the syndromes of the bursts within it.
    const other = random.below(k)
    columns.subarray(Math.min(at, other), Math.max(at, other) + 1).reverse()
    return
  }
  let column = random.below(2 ** (columns.length - k))
  // Mostly of the same parity, since one even column among odd ones lets many double errors pass.
  if (popCount(column ^ columns[at]) & 1 && random.below(2) === 0) column ^= 1
  if (popCount(column) < 2) return
  const holder = columns.indexOf(column)
  if (holder >= 0) columns[holder] = columns[at]
  columns[at] = column
}

function randomColumns(k: number, checkBits: number, random: Random): number[] {
  const free = range(2 ** checkBits).filter((column) => popCount(column) > 1)
  return range(k).map(() => free.splice(random.below(free.length), 1)[0])
}
