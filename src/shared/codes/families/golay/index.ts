import { z } from 'zod'
import { popCount } from '@shared/base/math/bits'
import { defineFamily } from '../../contract/family'
import { boundedDistanceCodec } from '../../linear/distance'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'

/** g(x) = x¹¹ + x⁹ + x⁷ + x⁶ + x⁵ + x + 1, a factor of x²³ + 1. */
const GENERATOR = 0xae3
const DEGREE = 11
const DATA_BITS = 12

/** Data bit i is the coefficient of x^(11+i), and check bit j that of xʲ. The parity bit comes last. */
function golayMatrix(extended: boolean): ParityCheck {
  const columns: number[] = []
  for (let remainder = 1 << (DEGREE - 1); columns.length < DATA_BITS;) {
    remainder = (remainder << 1) ^ (remainder >>> (DEGREE - 1) ? GENERATOR : 0)
    const parity = extended ? (1 + popCount(remainder)) & 1 : 0
    columns.push(remainder | (parity << DEGREE))
  }
  return withIdentity(columns, DEGREE + Number(extended))
}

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
