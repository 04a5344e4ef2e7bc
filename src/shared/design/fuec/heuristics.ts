import { range } from '@shared/base/math/combinations'
import type { Random } from '@shared/base/math/random'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import { isBetter } from '../search'
import { allColumns, backtrack, CANDIDATE_WORK, lightestFirst } from './backtrack'
import { checksLast, type Problem } from './problem'
import { type Lightness, rank, weigh, type Weights } from './weights'

const MOST_FREED = 12

/** Short backtracking runs, each with the candidates in a new order: one early mistake can stall a long run. */
export function findByRestarts(problem: Problem, random: Random, effort: number): ParityCheck | undefined {
  const { n, r } = problem
  const { columns: given, checkPositions } = checksLast(problem)
  for (let run = 0, work = 0; work < effort; run++) {
    // Ascending order gives the lexicodes, which include the Hamming and Golay codes.
    const columns = allColumns(r, run === 1 ? undefined : random)
    const candidates = run % 2 === 0 ? lightestFirst(columns) : columns
    const attempt = backtrack(problem, { given, candidates, effort: runEffort(problem, n) })
    if (attempt.end === 'found') return { columns: attempt.columns, checkPositions }
    if (attempt.end === 'exhausted') break
    work += attempt.work + CANDIDATE_WORK * columns.length
  }
  return undefined
}

/** Frees a few data columns at a time and chooses them again, keeping each result that is no worse. */
export function lighten(
  problem: Problem,
  matrix: ParityCheck,
  prefer: Lightness,
  random: Random,
  effort: number,
): ParityCheck {
  const { n, r } = problem
  const dataBits = range(n).filter((bit) => !matrix.checkPositions.includes(bit))
  for (let work = 0; work < effort;) {
    const weights = weigh(matrix)
    const given = [...matrix.columns]
    const freed = 1 + random.below(MOST_FREED)
    const [start, together] = [random.below(dataBits.length), random.below(2) === 0]
    for (let i = 0; i < freed; i++)
      given[dataBits[together ? (start + i) % dataBits.length : random.below(dataBits.length)]] = 0
    const candidates = lightestFirst(allColumns(r, random))
    const limits = nextLimits(weights, prefer, random)
    const attempt = backtrack(problem, { given, candidates, limits, effort: runEffort(problem, freed) })
    const next = { ...matrix, columns: attempt.columns }
    if (attempt.end === 'found' && !isBetter(rank(weights, prefer), rank(weigh(next), prefer))) matrix = next
    work += attempt.work + CANDIDATE_WORK * candidates.length
  }
  return matrix
}

/** Asks for one less in the matrix, one less in a heaviest row, or just another matrix as good. */
function nextLimits({ total, rows }: Weights, prefer: Lightness, random: Random): Weights {
  const heaviest = Math.max(...rows)
  const noWorse = rows.map((ones) => Math.max(ones, heaviest - 1))
  const move = random.below(3)
  if (move === 0)
    return { total: total - 1, rows: prefer === 'lightest-row' ? noWorse : rows.map(() => Infinity) }
  if (move === 1) return { total, rows: noWorse }
  const tied = range(rows.length).filter((row) => rows[row] === heaviest)
  noWorse[tied[random.below(tied.length)]]--
  return { total: prefer === 'lightest-row' ? Infinity : total, rows: noWorse }
}

/** Enough to try every candidate several times for each column to choose. */
function runEffort({ n, r, correct, detect }: Problem, columns: number): number {
  return 16 * columns * (2 ** r + (correct.length + detect.length) / n + 100)
}
