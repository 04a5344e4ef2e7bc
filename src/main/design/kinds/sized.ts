import { requireWhole } from '@shared/base/errors/input-error'
import { countOf } from '@shared/base/numbers/format'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import { matrixSpec } from '@shared/codes/matrices/matrix-spec'
import { type CodeSize, MOST_CHECK_BITS } from '@shared/design/column-set'
import type { DesignFigure } from '@shared/design/result'
import type { Candidate } from '@shared/design/search'
import type { Driver, Findings } from '../driver/driver'

const MOST_DATA_BITS = 1000
const PATIENCE = 40

/** A kind whose goal is a size alone, and which has a code of every size that is not too long. */
export interface SizedKind {
  name: 'daec' | 'sec' | 'secded'
  /** The most bits in a word, and why. */
  longest(checkBits: number): number
  limit: string
  correct: string
  describe(best: Candidate): string
  assess(matrix: ParityCheck, size: CodeSize): { claim: string; figures: DesignFigure[]; notes?: string[] }
}

export async function designSized(
  kind: SizedKind,
  { k, checkBits: asked }: { k: number; checkBits?: number },
  driver: Driver,
): Promise<Findings> {
  requireWhole('The number of data bits', k, 1, MOST_DATA_BITS)
  if (asked !== undefined) requireWhole('The number of check bits', asked, 1, MOST_CHECK_BITS)
  let fewest = 1
  while (kind.longest(fewest) < k + fewest) fewest++
  const size = { k, checkBits: asked ?? fewest }
  if (size.checkBits < fewest) {
    const need = `It takes ${fewest} check bits to protect ${countOf(k, 'data bit')}.`
    return { outcome: 'impossible', conclusion: `No such code exists: ${kind.limit}. ${need}` }
  }
  const { name, correct, describe } = kind
  const { best, proved } = await driver.search(name, size, {
    stage: 'Searching',
    describe,
    patience: PATIENCE,
  })
  if (!best)
    return { outcome: 'not-found', conclusion: 'The time ran out before the first round ended. Allow more.' }
  const { claim, figures, notes } = kind.assess(best.matrix, size)
  const standing =
    proved || best.score[0] === 0 ? 'No code of this size does better.' : 'A better one may exist.'
  return {
    outcome: 'found',
    spec: matrixSpec({ matrix: best.matrix, correct, name }),
    conclusion: `Found a (${k + size.checkBits},${k}) code that ${claim}. ${standing}`,
    figures,
    notes,
  }
}
