import { popCount } from '@shared/base/math/bits'
import { choose } from '@shared/base/math/combinations'
import { countOf, formatCount } from '@shared/base/numbers/format'
import { countFourCycles } from '@shared/codes/linear/four-cycles'
import { singleErrors } from '@shared/codes/linear/parity-check'
import { countSilentPairs } from '@shared/codes/linear/silent-errors'
import { secdedYardsticks } from '@shared/codes/matrices/yardsticks'
import type { CodeSize } from '@shared/design/column-set'
import type { DesignFigure } from '@shared/design/result'
import type { Designer } from '../driver/driver'
import { compareMatrices } from '../driver/figures'
import { designSized, type SizedKind } from './sized'

/** Errors detected, by n and k, in tables I and V of Evain, Savin and Gherman, 2014. They print no matrix. */
const PUBLISHED_PAIRS: Record<string, number> = { '12,8': 18, '21,16': 90, '38,32': 415, '71,64': 1813 }
const PUBLISHED_TRIPLES: Record<string, number> = { '13,8': 66, '22,16': 540, '39,32': 3799, '72,64': 26968 }

const EVEN_COLUMNS =
  "Some columns have even weight, so the syndrome's parity does not tell one flipped bit from two. The decoder must flag every non-zero syndrome that is not a column."

const sec: SizedKind = {
  name: 'sec',
  longest: (checkBits) => 2 ** checkBits - 1,
  limit: 'with r check bits, a code that corrects single errors has fewer than 2^r bits',
  correct: 'flips1',
  describe: ({ score }) => countOf(3 * score[0], 'miscorrected pair'),
  assess(matrix, size) {
    const pairs = choose(matrix.columns.length, 2)
    const figures = compareMatrices(matrix, [], (counted) => {
      const silent = countSilentPairs({ matrix: counted, correctable: singleErrors(counted) })
      return { 'Detected pairs': pairs - silent, 'Miscorrected pairs': silent }
    })
    addPublished(figures, PUBLISHED_PAIRS, size, pairs)
    return { claim: `corrects every single bit, and ${detects(figures, pairs)} pairs`, figures }
  },
}

const secded: SizedKind = {
  name: 'secded',
  longest: (checkBits) => 2 ** (checkBits - 1),
  limit: 'with r check bits, a code of distance 4 has at most 2^(r−1) bits',
  correct: 'flips1',
  describe: ({ score }) => countOf(4 * score[0], 'miscorrected triple'),
  assess(matrix, size) {
    const triples = choose(matrix.columns.length, 3)
    const figures = compareMatrices(matrix, secdedYardsticks(size.k), (counted) => {
      const silent = 4 * countFourCycles(counted).total
      return {
        'Detected triples': choose(counted.columns.length, 3) - silent,
        'Miscorrected triples': silent,
      }
    })
    addPublished(figures, PUBLISHED_TRIPLES, size, triples)
    return {
      claim: `corrects every single bit, detects every pair, and ${detects(figures, triples)} triples`,
      figures,
      notes: matrix.columns.some((column) => popCount(column) % 2 === 0) ? [EVEN_COLUMNS] : [],
    }
  },
}

export const designSec: Designer<'sec'> = (goal, driver) => designSized(sec, goal, driver)
export const designSecded: Designer<'secded'> = (goal, driver) => designSized(secded, goal, driver)

function detects([detected]: DesignFigure[], patterns: number): string {
  return `detects ${formatCount(detected.ours.value)} of the ${formatCount(patterns)}`
}

function addPublished(
  [detected, miscorrected]: DesignFigure[],
  table: Record<string, number>,
  { k, checkBits }: CodeSize,
  patterns: number,
): void {
  const value = table[`${k + checkBits},${k}`]
  if (value === undefined) return
  const name = 'Evain et al., as printed'
  detected.rivals.push({ name, value })
  miscorrected.rivals.push({ name, value: patterns - value })
}
