import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { CORRECTS_SQUARES, flipGuarantees } from '../../contract/guarantee'
import { OPEN_CORNER, THESIS, Tile } from '../../product/tile'
import { TileCodec } from '../../product/tile-codec'
import { LpcDecoder, type LpcOptions, ORDERS, TECHNIQUES } from './decoder'

export const lpc = defineFamily({
  name: 'lpc',
  title: 'Line product code (LPC)',
  summary:
    'A (48,16) tile that corrects single errors in loops over its rows and columns, then infers double errors.',
  source: THESIS,
  parameters: z.object({
    loops: z.int().min(1).max(4).default(2).describe('Loops of single-error correction, of two passes each'),
    double: z.boolean().default(true).describe('Infer double errors from the rows and columns that cross'),
    technique: z
      .enum(TECHNIQUES)
      .default('dco')
      .describe(
        'What a pass corrects: data only (dco) or check bits too (drc); dcoc and drcc also ask the crossing line',
      ),
    order: z.enum(ORDERS).default('fair-priority').describe('How a loop chooses between rows and columns'),
  }),
  sizeKeys: ['loops', 'double'],
  catalogue: [1, 2, 4].flatMap((loops) =>
    [false, true].map((double) => `lpc:loops=${loops},double=${double}`),
  ),
  create(options) {
    const tile = new Tile(OPEN_CORNER)
    const guarantees = flipGuarantees(correctsTriples(options) ? 3 : 2, detectsTriples(options) ? 3 : 2)
    if (options.double && options.technique === 'dco' && options.order === 'fair-priority')
      guarantees.push(CORRECTS_SQUARES)
    return new TileCodec(tile, new LpcDecoder(tile, options), guarantees, [
      'Some patterns of four flipped bits are miscorrected silently.',
      'A word with many wrong check bits is flagged even if its data are right, so fewer patterns count as corrected than in the thesis.',
    ])
  },
})

// The two rules below sum up a trial of every three flips under every set of options.

function correctsTriples({ loops, double, technique, order }: LpcOptions): boolean {
  if (!double) return false
  if (order === 'fair-priority') return technique !== 'drcc'
  if (order === 'priority') return technique === 'drc'
  return technique === 'dcoc' && loops > 1
}

function detectsTriples({ technique, order }: LpcOptions): boolean {
  return order === 'fair-priority' || order === 'priority' || technique === 'dcoc' || technique === 'drcc'
}
