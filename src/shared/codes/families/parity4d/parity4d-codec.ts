import { type Bits, copyBits } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type BlockShape, ParityBlock } from '../../block/parity-block'
import { type Codec, type Grid, Status } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { ErrorFinder } from './error-finder'
import { parity4dGuarantees } from './guarantees'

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
