import { type Bits, popCount } from '@shared/base/math/bits'
import { type Codec, type Grid, Status } from '../contract/codec'
import type { Guarantee } from '../contract/guarantee'
import type { Tile } from './tile'

/** The decoder of a tile. It works from syndromes alone, so that no outcome depends on the data. */
export interface TileDecoder {
  /** The data bits to flip, as a mask. */
  findErrors(word: Bits): number
  /** Whether to trust the last result, which takes so many data bits, and check bits by place, to be wrong. */
  trusts(dataFlips: number, checksBeside: number, checksBelow: number): boolean
}

export class TileCodec implements Codec {
  readonly n: number
  readonly k = 16
  readonly dataPositions: readonly number[]
  readonly grid: Grid
  readonly dataDependent = false

  constructor(
    readonly tile: Tile,
    readonly decoder: TileDecoder,
    readonly guarantees: readonly Guarantee[],
    readonly cautions: readonly string[] = [],
  ) {
    this.n = tile.n
    this.dataPositions = tile.dataPositions
    this.grid = tile.grid
  }

  encode(data: Bits, word: Bits): void {
    this.tile.encode(data[0], word)
  }

  decode(word: Bits, data: Bits): Status {
    const errors = this.decoder.findErrors(word)
    data[0] = this.tile.storedData(word) ^ errors
    const above = this.tile.distanceAbove(word, data[0])
    const below = this.tile.distanceBelow(word, data[0])
    if (above + below === 0) return Status.Clean
    const dataFlips = popCount(errors)
    return this.decoder.trusts(dataFlips, above - dataFlips, below) ? Status.Corrected : Status.Detected
  }
}
