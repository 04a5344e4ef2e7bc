import { choose, range } from '@shared/base/math/combinations'
import { countOf, formatCount } from '@shared/base/numbers/format'
import { countFourCycles } from '@shared/codes/linear/four-cycles'
import { type ParityCheck, singleErrors } from '@shared/codes/linear/parity-check'
import { countSilentPairs } from '@shared/codes/linear/silent-errors'
import { adjacentYardsticks } from '@shared/codes/matrices/yardsticks'
import type { Designer } from '../driver/driver'
import { compareMatrices } from '../driver/figures'
import { designSized, type SizedKind } from './sized'

const daec: SizedKind = {
  name: 'daec',
  // Distance 4 allows one more, with every odd syndrome a column. The adjacent pairs would then take every even
  // one, and those sum to zero, which makes the first and last columns equal.
  longest: (checkBits) => 2 ** (checkBits - 1) - 1,
  limit: 'with r check bits, a code of distance 4 that corrects adjacent pairs has fewer than 2^(r−1) bits',
  correct: 'flips1+burst2',
  describe: ({ score }) => countOf(score[0], 'bad 4-cycle'),
  assess(matrix, { k, checkBits }) {
    const apart = formatCount(choose(k + checkBits - 1, 2))
    return {
      claim: `corrects every single bit and adjacent pair, and miscorrects ${formatCount(miscorrectedPairs(matrix))} of the ${apart} other pairs`,
      figures: compareMatrices(matrix, adjacentYardsticks(k), (counted) => {
        const { bad, total } = countFourCycles(counted)
        return { 'Bad 4-cycles': bad, 'Miscorrected pairs': miscorrectedPairs(counted), '4-cycles': total }
      }),
    }
  },
}

export const designDaec: Designer<'daec'> = (goal, driver) => designSized(daec, goal, driver)

function miscorrectedPairs(matrix: ParityCheck): number {
  const adjacent = range(matrix.columns.length - 1).map((bit) => [bit, bit + 1])
  return countSilentPairs({ matrix, correctable: [...singleErrors(matrix), ...adjacent] })
}
