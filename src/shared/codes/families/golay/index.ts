import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { boundedDistanceCodec } from '../../linear/distance'
import { golayMatrix } from './matrix'

export const golay = defineFamily({
  name: 'golay',
  title: 'Golay',
  summary: 'Corrects three flipped bits in a word of 12 data bits, with the fewest check bits possible.',
  source: 'Golay, "Notes on Digital Coding", 1949',
  parameters: z.object({
    extended: z.boolean().default(false).describe('Add a parity bit, to detect four flipped bits'),
  }),
  sizeKeys: [],
  catalogue: ['golay', 'golay:extended=true'],
  create({ extended }) {
    const caution = extended
      ? 'Five flipped bits are always miscorrected silently.'
      : 'It never flags a word: four or more flipped bits are always silent.'
    return boundedDistanceCodec(golayMatrix(extended), extended ? 8 : 7, caution)
  },
})
