import { xorDepth, xorGates } from '@shared/codes/linear/gate-count'
import type { ParityCheck } from '@shared/codes/linear/parity-check'
import type { Yardstick } from '@shared/codes/matrices/yardsticks'
import type { DesignFigure } from '@shared/design/result'

/** Counts by name, in the order to show them. */
export type Counts = Record<string, number>

/** The same counts of a matrix and of its rivals, and then their size and gates. */
export function compareMatrices(
  matrix: ParityCheck,
  rivals: readonly Yardstick[],
  count: (matrix: ParityCheck) => Counts,
): DesignFigure[] {
  const countAll = (counted: ParityCheck): Counts => ({
    ...count(counted),
    'Check bits': counted.checkPositions.length,
    'XOR gates': xorGates(counted),
    'XOR depth': xorDepth(counted),
  })
  const theirs = rivals.map((rival) => countAll(rival.matrix))
  return Object.entries(countAll(matrix)).map(([name, value]) => ({
    name,
    ours: { value },
    rivals: rivals.map((rival, i) => ({ name: rival.name, value: theirs[i][name] })),
  }))
}
