import { range } from '@shared/base/math/combinations'
import type { BlockShape } from '../../block/parity-block'
import type { ErrorClass, Guarantee } from '../../contract/guarantee'
import { inBlock } from './suspects'

/** Adjacent triples in more than one row and column, as the row and the column of each bit. */
const SLANTED_TRIPLES = [
  // Along either diagonal.
  { rows: [0, 1, 2], columns: [0, 1, 2] },
  { rows: [0, 1, 2], columns: [2, 1, 0] },
  // Around an innocent bit.
  { rows: [0, 0, 1], columns: [0, 1, 0] },
  { rows: [0, 1, 1], columns: [1, 0, 1] },
]

export function parity4dGuarantees(shape: BlockShape): Guarantee[] {
  const within = range(shape.rows * shape.columns)
  const patterns = slantedTriples(shape)
  const corrected: ErrorClass[] = [
    { kind: 'flips', count: 2 },
    { kind: 'patch', rows: 1, columns: 3, within },
    { kind: 'patch', rows: 3, columns: 1, within },
  ]
  if (patterns.length > 0) corrected.push({ kind: 'listed', patterns })
  return [
    ...corrected.map((errors): Guarantee => ({ promise: 'corrects', errors })),
    { promise: 'detects', errors: { kind: 'flips', count: 3, within } },
  ]
}

function slantedTriples(shape: BlockShape): number[][] {
  const width = shape.columns
  return SLANTED_TRIPLES.flatMap(({ rows, columns }) => {
    const [down, across] = [Math.max(...rows), Math.max(...columns)]
    return range(shape.rows * width)
      .filter((corner) => inBlock(shape, Math.floor(corner / width) + down, (corner % width) + across))
      .map((corner) => rows.map((row, i) => corner + row * width + columns[i]))
  })
}
