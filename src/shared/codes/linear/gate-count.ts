import { range } from '@shared/base/math/combinations'
import type { ParityCheck } from './parity-check'

/** The ones in each row of H. */
export function rowWeights({ columns, checkPositions }: ParityCheck): number[] {
  return range(checkPositions.length).map((row) =>
    columns.reduce((ones, column) => ones + ((column >>> row) & 1), 0),
  )
}

/** The two-input XOR gates that compute the syndrome, with a tree for each row and no gate shared. */
export function xorGates(matrix: ParityCheck): number {
  return rowWeights(matrix).reduce((gates, ones) => gates + ones - 1, 0)
}

/** The levels of gates in the deepest of those trees. */
export function xorDepth(matrix: ParityCheck): number {
  return Math.ceil(Math.log2(Math.max(...rowWeights(matrix))))
}
