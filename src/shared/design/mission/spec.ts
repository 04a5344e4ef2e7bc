import { choose } from '@shared/base/math/combinations'
import { LIMITS } from '@shared/base/yaml/limits'
import type { AreaErrors } from '@shared/codes/areas/area-errors'
import { formatAreaErrors, MAX_SHAPE } from '@shared/codes/areas/area-errors-text'
import { formatColumns } from '@shared/codes/linear/columns-text'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import { matrixSpec } from '@shared/codes/matrices/matrix-spec'
import { FailureScore } from './failure-score'
import type { MissionProblem } from './problem'
import type { WordStrikes } from './strikes'

/** Every entry turns some flagged errors into silent ones, so those that together save less than this are left out. */
const NEGLIGIBLE = 1e-3
/** Ample for all of a spec but its columns and its table. */
const SPEC_KEYS_LENGTH = 100

export interface MissionCode {
  spec: string
  /** The errors of several bits that it corrects. */
  table: number[][]
  /** How many more it could correct, if a spec could hold them. */
  unwritten: number
}

/** Gives a matrix its decoder. */
export function missionCode(problem: MissionProblem, word: WordStrikes, matrix: ParityCheck): MissionCode {
  const n = matrix.columns.length
  const worthwhile = problem.minimize === 'failure' ? worthCorrecting(problem, word, matrix) : []
  const textOf = (table: number[][]): string => formatAreaErrors(tableErrors(table, n))
  const room = LIMITS.codeSpecLength - formatColumns(matrix.columns).length - SPEC_KEYS_LENGTH
  let table = writable(worthwhile, n)
  while (textOf(table).length > room) table = writable(table.slice(0, Math.floor(0.95 * table.length)), n)
  const spec = matrixSpec({ matrix, correct: textOf(table), name: `mission-${problem.minimize}` })
  return { spec, table, unwritten: worthwhile.length - table.length }
}

function worthCorrecting(problem: MissionProblem, word: WordStrikes, matrix: ParityCheck): number[][] {
  const failures = new FailureScore(problem, word)
  const columns = Int32Array.from(matrix.columns)
  const { table, score } = failures.table(columns)
  let size = table.length
  while (size > 0 && failures.table(columns, size - 1).score <= score * (1 + NEGLIGIBLE)) size--
  return table.slice(0, size)
}

type Table = number[][]

/** As much of a table as a spec can name. */
function writable(table: Table, n: number): Table {
  const flips = wholeFlips(table, n)
  return table.filter((bits) => bits.length <= flips || bits.at(-1)! - bits[0] < MAX_SHAPE)
}

/** Single errors and those of a table, as a spec lists them. One term holds a shape at consecutive places. */
function tableErrors(table: Table, n: number): AreaErrors[] {
  const flips = wholeFlips(table, n)
  const placesByShape = new Map<string, number[]>()
  for (const bits of table.filter(({ length }) => length > flips)) {
    const shape = bits.map((bit) => bit - bits[0]).join()
    placesByShape.set(shape, [...(placesByShape.get(shape) ?? []), bits[0]])
  }
  const terms = [...placesByShape].flatMap(([shape, places]) => {
    const offsets = shape.split(',').map(Number)
    const starts = places.sort((a, b) => a - b).filter((place, i) => places[i - 1] !== place - 1)
    const ends = places.filter((place, i) => places[i + 1] !== place + 1)
    return starts.map((first, run): AreaErrors => {
      const last = ends[run] + offsets.at(-1)!
      return { kind: 'shape', offsets, ...(last - first + 1 < n && { area: { first, last } }) }
    })
  })
  return [{ kind: 'flips', size: flips }, ...terms]
}

function wholeFlips(table: Table, n: number): number {
  return table.filter(({ length }) => length === 2).length === choose(n, 2) ? 2 : 1
}
