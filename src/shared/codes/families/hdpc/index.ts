import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { DescentDecoder } from './descent-decoder'
import { HdpcCodec } from './hdpc-codec'
import { Hypercube } from './hypercube'
import { PlaneDecoder } from './plane-decoder'
import { ThresholdDecoder } from './threshold-decoder'

const MOST_BITS = 4096

export const hdpc = defineFamily({
  name: 'hdpc',
  title: 'High-dimensional parity',
  summary: 'Puts a parity bit on every line of a hypercube, and decodes dense errors by iteration.',
  source:
    'Fukuta, Hamasuna, Takumi, Hata and Nakanishi, "Iterative Decoding of High Dimensionality Parity Code", 2003',
  parameters: z.object({
    dimensions: z.int().min(2).max(5).default(3).describe('Axes of the hypercube: the n of nDm'),
    size: z.int().min(2).max(64).default(5).describe('Bits along each axis, parity included: the m of nDm'),
    decoder: z
      .enum(['descent', 'threshold', 'planes'])
      .default('descent')
      .describe('Steepest descent, adaptive threshold, or iterative correction of every 2-D plane'),
    iterations: z
      .int()
      .min(1)
      .max(200)
      .optional()
      .describe('Most rounds; by default 100 for descent, else 15'),
    alpha: z
      .number()
      .min(0.51)
      .max(0.999)
      .optional()
      .describe('For descent, the reliability that bits start with; by default 1 − 1/size, and at least 0.8'),
    bits: z
      .int()
      .min(2)
      .max(24)
      .optional()
      .describe('For descent, the width of its numbers; by default floating point'),
  }),
  sizeKeys: ['dimensions', 'size'],
  catalogue: [
    'hdpc:dimensions=2,size=9,decoder=planes',
    'hdpc:dimensions=3,size=5',
    'hdpc:dimensions=3,size=5,bits=6',
    'hdpc:dimensions=3,size=5,decoder=threshold',
    'hdpc:dimensions=3,size=5,decoder=planes',
    'hdpc:dimensions=4,size=6,alpha=0.85',
    'hdpc:dimensions=4,size=6,decoder=threshold',
  ],
  obstacle({ dimensions, size, decoder, alpha, bits }) {
    const reasons: string[] = []
    let fitting = size
    while (fitting ** dimensions > MOST_BITS) fitting--
    if (fitting < size) reasons.push(`a word has at most ${MOST_BITS} bits, not ${size}^${dimensions}.`)
    const misplaced = decoder !== 'descent' && (alpha ?? bits) !== undefined
    if (misplaced) reasons.push('alpha and bits apply only to decoder=descent.')
    if (reasons.length === 0) return undefined
    return {
      reason: reasons.join(' '),
      nearest: { size: fitting, ...(misplaced && { alpha: undefined, bits: undefined }) },
    }
  },
  create({ dimensions, size, decoder, iterations, alpha, bits }) {
    const cube = new Hypercube(dimensions, size)
    if (decoder !== 'descent') {
      const HardDecoder = decoder === 'planes' ? PlaneDecoder : ThresholdDecoder
      return new HdpcCodec(cube, new HardDecoder(cube, iterations ?? 15))
    }
    // The first slope is (2α − 1)^(m − 1). A fixed α would let it vanish on long lines; this keeps it near e⁻².
    const start = alpha ?? Math.max(0.8, 1 - 1 / size)
    return new HdpcCodec(
      cube,
      new DescentDecoder(cube, { alpha: start, iterations: iterations ?? 100, bits }),
    )
  },
})
