import { InputError } from '@shared/base/errors/input-error'
import { countOf, formatCount } from '@shared/base/numbers/format'
import type { ErrorControl } from '@shared/codes/areas/area-errors'
import { formatAreaErrors } from '@shared/codes/areas/area-errors-text'
import { MAX_PATTERNS } from '@shared/codes/areas/fit-errors'
import { rowWeights } from '@shared/codes/linear/gate-count'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import { matrixSpec } from '@shared/codes/matrices/matrix-spec'
import type { Yardstick } from '@shared/codes/matrices/yardsticks'
import { largestTerm, listsTooMany } from '@shared/design/fuec/problem'
import type { FuecProblem } from '@shared/design/fuec/search'
import { type Lightness, weigh } from '@shared/design/fuec/weights'
import type { DesignFigure } from '@shared/design/result'
import type { Driver, Findings } from '../driver/driver'
import { compareMatrices } from '../driver/figures'
import { syndromesTask } from '../driver/tasks'

/** The search keeps a table of all syndromes. */
export const MOST_CHECK_BITS = 20
/** What each number of check bits gets before the next is tried, unless it is the last. */
const ROUNDS_PER_SIZE = 12
const PATIENCE = 40

export interface ErrorSetsGoal {
  name: string
  k: number
  /** The numbers of check bits to try, ascending. */
  sizes: number[]
  prefer: FuecProblem['prefer']
  controlAt(r: number): ErrorControl
  /** A matrix that is known to do: the search starts from it, and the result is set beside it. */
  knownAt?(r: number): Yardstick | undefined
}

type Failure = { outcome: 'impossible' | 'not-found'; conclusion: string }

/** Finds a code with the first of the sizes that yields one, and then makes it lighter if that is asked. */
export async function designForErrors(goal: ErrorSetsGoal, driver: Driver): Promise<Findings> {
  const { k, sizes, prefer } = goal
  const failures: Failure[] = []
  for (const r of sizes) {
    const known = goal.knownAt?.(r)
    if (!known && driver.stoppedBy !== 'done') continue
    const problem = { control: goal.controlAt(r), k, r, prefer }
    requireFewPatterns(problem.control, k + r)
    const isLast = r === sizes.at(-1)
    // The next size is too small as well, and will say why.
    if (!isLast && largestTerm(problem.control, k + r) > 2 ** (r + 1)) continue
    const found = known?.matrix ?? (await find(problem, driver, isLast ? undefined : ROUNDS_PER_SIZE))
    if ('outcome' in found) {
      failures.push(found)
      continue
    }
    const { matrix, proved } = await lighten({ ...problem, start: found }, driver)
    const [correct, detect] = [problem.control.correct, problem.control.detect].map(formatAreaErrors)
    return {
      outcome: 'found',
      conclusion: `Found a (${k + r},${k}) code.${describeLightness(matrix, prefer, proved)}`,
      spec: matrixSpec({ matrix, correct, detect, name: goal.name }),
      figures: weightFigures(matrix, known ? [known] : []),
      notes: [...noteOnCheckBits(matrix), ...worthTelling(failures)],
    }
  }
  const { outcome, conclusion } = failures.pop()!
  const allRuledOut = outcome === 'impossible' && sizes.length === 1
  return { outcome: allRuledOut ? outcome : 'not-found', conclusion, notes: worthTelling(failures) }
}

function requireFewPatterns(control: ErrorControl, n: number): void {
  if (listsTooMany(control, n)) {
    throw new InputError(
      `In a word of ${n} bits these sets list more than ${formatCount(MAX_PATTERNS)} error patterns. Ask for fewer errors, or for smaller areas.`,
    )
  }
}

async function find(
  problem: FuecProblem,
  driver: Driver,
  mostRounds?: number,
): Promise<ParityCheck | Failure> {
  const { k, r } = problem
  const size = `(${k + r},${k})`
  const impossible = (reason: string): Failure => ({
    outcome: 'impossible',
    conclusion: `No ${size} code can do this: ${reason}.`,
  })
  const needed = await driver.job.runner(syndromesTask, problem, undefined, driver.job.signal)
  if (needed > 2 ** r) {
    return impossible(
      `it needs ${formatCount(needed)} different syndromes, and there are ${formatCount(2 ** r)}`,
    )
  }
  const stage = `Searching with ${countOf(r, 'check bit')}`
  const { best, proved } = await driver.search('fuec', problem, { stage, mostRounds })
  if (best) return best.matrix
  if (proved) return impossible('a complete search ruled out every matrix')
  return {
    outcome: 'not-found',
    conclusion: `No ${size} code was found, but one may exist. A longer search with ${countOf(r, 'check bit')} may settle it.`,
  }
}

async function lighten(
  problem: Required<FuecProblem>,
  driver: Driver,
): Promise<{ matrix: ParityCheck; proved: boolean }> {
  const { prefer, start } = problem
  if (prefer === 'first') return { matrix: start, proved: false }
  const { best, proved } = await driver.search('fuec', problem, {
    stage: 'Searching for a lighter matrix',
    describe: ({ matrix }) => describeScore(matrix, prefer),
    patience: PATIENCE,
  })
  return { matrix: best?.matrix ?? start, proved: proved === 'optimal' }
}

/** The largest size that was ruled out, and all that were left open. */
function worthTelling(failures: readonly Failure[]): string[] {
  const ruledOut = failures.filter(({ outcome }) => outcome === 'impossible').slice(0, -1)
  return failures.filter((failure) => !ruledOut.includes(failure)).map(({ conclusion }) => conclusion)
}

const totalOnes = (matrix: ParityCheck): number => weigh(matrix).total
const heaviestRow = (matrix: ParityCheck): number => Math.max(...rowWeights(matrix))

function weightFigures(matrix: ParityCheck, rivals: readonly Yardstick[]): DesignFigure[] {
  return compareMatrices(matrix, rivals, (counted) => ({
    'Ones in the matrix': totalOnes(counted),
    'Ones in the heaviest row': heaviestRow(counted),
  }))
}

function describeScore(matrix: ParityCheck, prefer: Lightness): string {
  return prefer === 'lightest-row'
    ? `${countOf(heaviestRow(matrix), 'one')} in the heaviest row`
    : `${countOf(totalOnes(matrix), 'one')} in the matrix`
}

/** A sentence after a space, or nothing. */
function describeLightness(matrix: ParityCheck, prefer: FuecProblem['prefer'], proved: boolean): string {
  if (prefer === 'first') return ''
  const standing = proved
    ? 'proved to be the least with the check bits in these places'
    : 'the least found, but not proved to be the least'
  return ` It has ${describeScore(matrix, prefer)}: ${standing}.`
}

function noteOnCheckBits({ columns, checkPositions }: ParityCheck): string[] {
  if (Math.min(...checkPositions) === columns.length - checkPositions.length) return []
  const bits = [...checkPositions].sort((a, b) => a - b).join(', ')
  return [
    `No such code has its check bits last. In this one they are at ${bits}, and the data fill the other bits.`,
  ]
}
