import { range } from '@shared/base/math/combinations'
import { type AreaErrors, type ErrorControl, patternsBySize } from '@shared/codes/areas/area-errors'
import { MAX_PATTERNS } from '@shared/codes/areas/fit-errors'
import { type ParityCheck, withIdentity } from '@shared/codes/linear/parity-check'
import type { Pattern } from '@shared/codes/patterns/pattern-set'

/** Find n non-zero columns of r rows that meet conditions 2 and 3 of Saiz-Adalid et al. */
export interface Problem {
  readonly n: number
  readonly r: number
  /** Each pattern once, with ascending bits. */
  readonly correct: readonly Pattern[]
  /** Likewise, and none that is to be corrected. */
  readonly detect: readonly Pattern[]
  /** For each bit, the first one that it can change places with while both sets stay the same. */
  readonly twins: readonly number[]
  /** The bits in the order in which to fill them: those in the most patterns first, and twins together. */
  readonly order: readonly number[]
}

/** Whether the sets list more patterns than a code may, in a word of n bits. */
export function listsTooMany({ correct, detect }: ErrorControl, n: number): boolean {
  let listed = 0
  for (const errors of [...correct, ...detect])
    for (const { count } of patternsBySize(errors, n)) if ((listed += count) > MAX_PATTERNS) return true
  return false
}

/** The patterns in the largest term to correct: less than `syndromesNeeded`, but it lists none of them. */
export function largestTerm({ correct }: ErrorControl, n: number): number {
  const counts = correct.map((errors) =>
    [...patternsBySize(errors, n)].reduce((sum, { count }) => sum + count, 0),
  )
  return Math.max(0, ...counts)
}

export function createProblem(control: ErrorControl, k: number, r: number): Problem {
  const n = k + r
  const seen = new Set<string>()
  const lists = { correct: [] as Pattern[], detect: [] as Pattern[] }
  for (const goal of ['correct', 'detect'] as const) {
    for (const errors of control[goal]) {
      for (const patterns of patternsBySize(errors, n)) {
        patterns.forEach((bits) => {
          const pattern = [...bits].sort((a, b) => a - b)
          if (!seen.has(pattern.join())) lists[goal].push(pattern)
          seen.add(pattern.join())
        })
      }
    }
  }
  const twins = findTwins([...control.correct, ...control.detect], n)
  const [corrected, detected] = [lists.correct, lists.detect].map((patterns) => countByBit(patterns, n))
  const order = range(n).sort(
    (a, b) => corrected[b] - corrected[a] || detected[b] - detected[a] || twins[a] - twins[b],
  )
  return { n, r, ...lists, twins, order }
}

/**
 * How many syndromes must all differ: those of no error and of each pattern to correct, and those of the
 * patterns to detect that are one given bit more than a corrected one. For SEC-DED that is 2n.
 */
export function syndromesNeeded({ n, correct, detect }: Problem): number {
  const corrected = new Set(['', ...correct.map((pattern) => pattern.join())])
  const bitsOver = detect.map((pattern) =>
    pattern.filter((bit) => corrected.has(pattern.filter((other) => other !== bit).join())),
  )
  return corrected.size + Math.max(...countByBit(bitsOver, n))
}

/** [0 | I], to be filled in. */
export function checksLast({ n, r }: Problem): ParityCheck {
  return withIdentity(new Array<number>(n - r).fill(0), r)
}

/** The columns, with zero for those of the data bits. */
export function checkColumnsOf({ columns, checkPositions }: ParityCheck): number[] {
  return columns.map((column, bit) => (checkPositions.includes(bit) ? column : 0))
}

function countByBit(patterns: readonly Pattern[], n: number): number[] {
  const counts = new Array<number>(n).fill(0)
  for (const pattern of patterns) for (const bit of pattern) counts[bit]++
  return counts
}

/** Twins lie in the same areas, and in none where it matters which bits are neighbours. */
function findTwins(terms: readonly AreaErrors[], n: number): number[] {
  const names = range(n).map((bit) => {
    const inside = terms.map(({ area }) => !area || (bit >= area.first && bit <= area.last))
    return terms.some(({ kind }, i) => inside[i] && kind !== 'flips') ? String(bit) : inside.join()
  })
  return names.map((name) => names.indexOf(name))
}
