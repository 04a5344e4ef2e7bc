import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { CORRECTS_SQUARES, flipGuarantees } from '../../contract/guarantee'
import { THESIS, Tile } from '../../product/tile'
import { TileCodec } from '../../product/tile-codec'
import { FULL_SQUARE, PcosaFullDecoder, RADIUS } from './full-decoder'
import { PcosaTableDecoder } from './table-decoder'

export const pcosa = defineFamily({
  name: 'pcosa',
  title: 'Product code for space applications (PCoSA)',
  summary: 'A (64,16) tile of distance 16, with an extended Hamming code on every row and every column.',
  source: THESIS,
  parameters: z.object({
    decoder: z
      .enum(['table', 'full'])
      .default('table')
      .describe('The published tables, which correct any 3 flips, or the full decoder, which corrects any 7'),
  }),
  sizeKeys: [],
  catalogue: ['pcosa', 'pcosa:decoder=full'],
  create({ decoder }) {
    const tile = new Tile(FULL_SQUARE)
    if (decoder === 'full')
      return new TileCodec(tile, new PcosaFullDecoder(tile), flipGuarantees(RADIUS, RADIUS + 1))
    return new TileCodec(
      tile,
      new PcosaTableDecoder(tile),
      [...flipGuarantees(3, RADIUS + 1), CORRECTS_SQUARES],
      [
        'The published tables fail on some patterns of four flipped bits; decoder=full corrects any seven in the same 64 bits.',
        'The published tables leave cases open, so correction rates past three flipped bits differ from those of the thesis.',
      ],
    )
  },
})
