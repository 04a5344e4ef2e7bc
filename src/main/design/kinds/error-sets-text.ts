import { countOf } from '@shared/base/numbers/format'
import { rowWeights } from '@shared/codes/linear/gate-count'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import type { Yardstick } from '@shared/codes/matrices/yardsticks'
import type { FuecProblem } from '@shared/design/fuec/search'
import { type Lightness, weigh } from '@shared/design/fuec/weights'
import type { DesignFigure } from '@shared/design/result'
import { compareMatrices } from '../driver/figures'

const totalOnes = (matrix: ParityCheck): number => weigh(matrix).total
const heaviestRow = (matrix: ParityCheck): number => Math.max(...rowWeights(matrix))

export function weightFigures(matrix: ParityCheck, rivals: readonly Yardstick[]): DesignFigure[] {
  return compareMatrices(matrix, rivals, (counted) => ({
    'Ones in the matrix': totalOnes(counted),
    'Ones in the heaviest row': heaviestRow(counted),
  }))
}

export function describeScore(matrix: ParityCheck, prefer: Lightness): string {
  return prefer === 'lightest-row'
    ? `${countOf(heaviestRow(matrix), 'one')} in the heaviest row`
    : `${countOf(totalOnes(matrix), 'one')} in the matrix`
}

/** A sentence after a space, or nothing. */
export function describeLightness(
  matrix: ParityCheck,
  prefer: FuecProblem['prefer'],
  proved: boolean,
): string {
  if (prefer === 'first') return ''
  const standing = proved
    ? 'proved to be the least with the check bits in these places'
    : 'the least found, but not proved to be the least'
  return ` It has ${describeScore(matrix, prefer)}: ${standing}.`
}

export function noteOnCheckBits({ columns, checkPositions }: ParityCheck): string[] {
  if (Math.min(...checkPositions) === columns.length - checkPositions.length) return []
  const bits = [...checkPositions].sort((a, b) => a - b).join(', ')
  return [
    `No such code has its check bits last. In this one they are at ${bits}, and the data fill the other bits.`,
  ]
}
