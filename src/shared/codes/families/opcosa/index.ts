import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { CORRECTS_SQUARES, flipGuarantees } from '../../product/flip-guarantees'
import { OPEN_CORNER } from '../../product/open-corner'
import { THESIS, Tile } from '../../product/tile'
import { TileCodec } from '../../product/tile-codec'
import { OpcosaDecoder } from './decoder'

export const opcosa = defineFamily({
  name: 'opcosa',
  title: 'Optimized PCoSA (OPCoSA)',
  summary: 'PCoSA without its checks on checks: a (48,16) tile, decoded by tables made for small clusters.',
  source: THESIS,
  parameters: z.object({}),
  sizeKeys: [],
  catalogue: ['opcosa'],
  create() {
    const tile = new Tile(OPEN_CORNER)
    return new TileCodec(
      tile,
      new OpcosaDecoder(tile),
      [...flipGuarantees(2, 3), CORRECTS_SQUARES],
      [
        'Some patterns of four flipped bits are miscorrected silently. lpc stores the same 48 bits and corrects more.',
        'The published tables leave cases open, so correction rates past two flipped bits differ from those of the thesis.',
      ],
    )
  },
})
