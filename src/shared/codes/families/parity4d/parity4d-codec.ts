import { type Bits, copyBits } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type BlockShape, ParityBlock } from '../../block/parity-block'
import { type Codec, type Grid, Status } from '../../contract/codec'
import type { ErrorClass, Guarantee } from '../../contract/guarantee'
import { ErrorFinder } from './error-finder'
import { inBlock } from './suspects'

/** Row, column, diagonal and system parity. The system bit covers the data alone, which gives distance 5. */
export class Parity4dCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly dataDependent = false
  readonly grid: Grid
  readonly guarantees: readonly Guarantee[]
  readonly cautions = [
    'Three flipped data bits are flagged, not corrected, if another three would fail the same checks, as for two of the four L-shaped clusters.',
    'Three flips that include a parity bit are not corrected, and some are miscorrected silently.',
  ]
  readonly block: ParityBlock
  private readonly finder: ErrorFinder

  constructor(shape: BlockShape) {
    this.block = new ParityBlock(shape, { diagonals: true, overall: true })
    this.n = this.block.n
    this.k = this.block.k
    this.dataPositions = range(this.k)
    this.grid = this.block.grid()
    this.guarantees = parity4dGuarantees(shape)
    this.finder = new ErrorFinder(this.block)
  }

  encode(data: Bits, word: Bits): void {
    this.block.encode(data, word)
  }

  decode(word: Bits, data: Bits): Status {
    copyBits(word, data, this.k)
    const failures = this.block.check(word)
    if (failures === 0) return Status.Clean
    return this.finder.correct(failures, data) ? Status.Corrected : Status.Detected
  }
}

/** Adjacent triples in more than one row and column, as the row and the column of each bit. */
const SLANTED_TRIPLES = [
  // Along either diagonal.
  { rows: [0, 1, 2], columns: [0, 1, 2] },
  { rows: [0, 1, 2], columns: [2, 1, 0] },
  // Around an innocent bit.
  { rows: [0, 0, 1], columns: [0, 1, 0] },
  { rows: [0, 1, 1], columns: [1, 0, 1] },
]

function parity4dGuarantees(shape: BlockShape): Guarantee[] {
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
