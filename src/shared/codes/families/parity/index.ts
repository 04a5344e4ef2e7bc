import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { dataBits } from '../../contract/parameters'
import { withIdentity } from '../../linear/parity-check'
import { SyndromeCodec } from '../../linear/syndrome-codec'

export const parity = defineFamily({
  name: 'parity',
  title: 'Parity',
  summary: 'Detects any odd number of flipped bits with one even-parity bit, and corrects nothing.',
  source: 'Hamming, "Error Detecting and Error Correcting Codes", 1950',
  parameters: z.object({ k: dataBits(65536) }),
  sizeKeys: ['k'],
  catalogue: ['parity:k=8', 'parity:k=16', 'parity:k=32', 'parity:k=64'],
  create: ({ k }) =>
    new SyndromeCodec({
      matrix: withIdentity(new Array<number>(k).fill(1), 1),
      correctable: [],
      guarantees: [{ promise: 'detects', errors: { kind: 'flips', count: 1 } }],
      cautions: ['Any even number of flipped bits is silent.'],
    }),
})
