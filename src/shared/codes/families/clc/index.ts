import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { flipGuarantees } from '../../product/flip-guarantees'
import { COLUMN_PARITY, THESIS, Tile } from '../../product/tile'
import { TileCodec } from '../../product/tile-codec'
import { ClcDecoder } from './decoder'

export const clc = defineFamily({
  name: 'clc',
  title: 'Column line code (CLC)',
  summary: 'A (40,16) tile with an extended Hamming code on every row and parity on every column.',
  source: `The code of Castro et al., 2016, as described in ${THESIS}`,
  parameters: z.object({}),
  sizeKeys: [],
  catalogue: ['clc'],
  create() {
    const tile = new Tile({ widths: [8, 8, 8, 8, 8], columnGenerator: COLUMN_PARITY })
    return new TileCodec(tile, new ClcDecoder(tile), flipGuarantees(3, 4), [
      "The decoder is Scrubjay's own. It corrects any three flipped bits, which the one that the thesis measures does not.",
    ])
  },
})
