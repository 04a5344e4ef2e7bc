import { z } from 'zod'
import { galoisField, MAX_FIELD_DEGREE, MIN_FIELD_DEGREE } from '@shared/base/math/galois-field'
import { ReedSolomon } from '../../algebraic/reed-solomon'
import { defineFamily } from '../../contract/family'
import { MOST_CHECKS, MOST_SYMBOLS, rsObstacle } from './limits'
import { RsCodec } from './rs-codec'
import { SingleSymbolCode } from './single-symbol-code'

export const rs = defineFamily({
  name: 'rs',
  title: 'Reed-Solomon',
  summary: 'Corrects any errors in (n − k)/2 symbols of m bits, such as a failed DRAM device.',
  source:
    'Pontarelli, Reviriego, Ottavi and Maestro, "Low Delay Single Symbol Error Correction Codes Based on Reed Solomon Codes", 2015',
  parameters: z.object({
    n: z.int().min(2).max(MOST_SYMBOLS).default(18).describe('Symbols in a word'),
    k: z
      .int()
      .min(1)
      .max(MOST_SYMBOLS - MOST_CHECKS)
      .default(16)
      .describe('Data symbols in a word'),
    m: z.int().min(MIN_FIELD_DEGREE).max(MAX_FIELD_DEGREE).default(8).describe('Bits in a symbol'),
    variant: z
      .enum(['cyclic', 'plain', 'mod1', 'mod2'])
      .default('cyclic')
      .describe('The general code for errors and erasures, or a single-symbol code of low delay'),
    interleave: z.int().min(1).max(8).default(1).describe('Words that share each device, a symbol each'),
    erasures: z
      .enum(['first', 'last'])
      .default('first')
      .describe('Whether erasure flags are tried first, or only when decoding without them fails'),
  }),
  sizeKeys: ['n', 'k', 'm'],
  catalogue: [
    'rs:n=10,k=8,m=4',
    'rs:n=10,k=8,m=8',
    'rs:n=18,k=16,m=8',
    'rs:n=36,k=32,m=8',
    'rs:n=40,k=32,m=8',
    'rs:n=10,k=8,m=8,variant=plain',
    'rs:n=10,k=8,m=8,variant=mod1',
    'rs:n=10,k=8,m=4,variant=plain,interleave=2',
    'rs:n=10,k=8,m=4,variant=mod1,interleave=2',
    'rs:n=18,k=16,m=8,variant=plain',
    'rs:n=18,k=16,m=8,variant=mod1',
    'rs:n=19,k=16,m=4,variant=mod2,interleave=2',
  ],
  obstacle: rsObstacle,
  create({ n, k, m, variant, interleave, erasures }) {
    const field = galoisField(m)
    const code = variant === 'cyclic' ? new ReedSolomon(field, n, k) : new SingleSymbolCode(field, k, variant)
    return new RsCodec(code, interleave, erasures)
  },
})
