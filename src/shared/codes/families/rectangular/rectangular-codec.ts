import { type Bits, copyBits, flipBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type BlockShape, ParityBlock } from '../../block/parity-block'
import { type Codec, type Grid, Status } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { distanceGuarantees } from '../../linear/distance'

/** Corrects the bit where the one failing row crosses the one failing column. */
export class RectangularCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly dataDependent = false
  readonly grid: Grid
  readonly guarantees: readonly Guarantee[]
  readonly cautions: readonly string[]
  readonly block: ParityBlock

  constructor(shape: BlockShape, extended: boolean) {
    this.block = new ParityBlock(shape, { diagonals: false, overall: extended })
    this.n = this.block.n
    this.k = this.block.k
    this.dataPositions = range(this.k)
    this.grid = this.block.grid()
    const dataPairs: Guarantee = {
      promise: 'detects',
      errors: { kind: 'flips', count: 2, within: this.dataPositions },
    }
    this.guarantees = extended ? distanceGuarantees(4) : [...distanceGuarantees(3), dataPairs]
    this.cautions = [
      extended
        ? 'Flips at three corners of a rectangle are miscorrected silently.'
        : 'Flips in any two of a data bit, its row check and its column check are silent.',
    ]
  }

  encode(data: Bits, word: Bits): void {
    this.block.encode(data, word)
  }

  decode(word: Bits, data: Bits): Status {
    const { block } = this
    const { rows, columns } = block
    copyBits(word, data, this.k)
    const failures = block.check(word)
    if (failures <= 1) return failures === 0 ? Status.Clean : Status.Corrected
    if (failures !== 2 + Number(block.overall)) return Status.Detected
    const row = block.nextFailure(0)
    const column = block.nextFailure(row + 1) - rows
    if (row >= rows || column < 0 || column >= columns) return Status.Detected
    if (block.overall && block.nextFailure(rows + columns) < 0) return Status.Detected
    flipBit(data, row * columns + column)
    return Status.Corrected
  }
}
