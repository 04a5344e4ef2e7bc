import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { flipGuarantees } from '../../product/flip-guarantees'
import { COLUMN_PARITY, THESIS, Tile } from '../../product/tile'
import { TileCodec } from '../../product/tile-codec'
import { MatrixDecoder } from './decoder'

export const matrixCode = defineFamily({
  name: 'matrix-code',
  title: 'Matrix code',
  summary: 'A (32,16) tile with a Hamming code on every row and parity on every data column.',
  source: `The code of Argyrides, Zarandi and Pradhan, 2007, as described in ${THESIS}`,
  parameters: z.object({}),
  sizeKeys: [],
  catalogue: ['matrix-code'],
  create() {
    const tile = new Tile({ widths: [7, 7, 7, 7, 4], columnGenerator: COLUMN_PARITY })
    return new TileCodec(
      tile,
      new MatrixDecoder(tile),
      [
        ...flipGuarantees(1, 2),
        { promise: 'corrects', errors: { kind: 'flips', count: 2, within: tile.dataPositions } },
      ],
      [
        'Two flipped bits are corrected only if both are data bits.',
        "The thesis gives only this code's size. The layout is the usual one, and the decoder is Scrubjay's own.",
      ],
    )
  },
})
