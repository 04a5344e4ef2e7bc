import { z } from 'zod'
import { MAX_FIELD_DEGREE } from '@shared/base/math/galois-field'
import { defineFamily } from '../../contract/family'
import { dataBits } from '../../contract/parameters'
import { BchCodec } from './bch-codec'
import { DECODERS, GENERAL_DECODER } from './decoders'
import { mostDataBits } from './design'

const LONGEST = 2 ** MAX_FIELD_DEGREE - 1

export const bch = defineFamily({
  name: 'bch',
  title: 'Binary BCH',
  summary: 'Corrects any t flipped bits, in words from a byte to a flash page.',
  source: 'Bose and Ray-Chaudhuri, "On a Class of Error Correcting Binary Group Codes", 1960',
  parameters: z.object({
    k: dataBits(LONGEST - MAX_FIELD_DEGREE),
    t: z.int().min(1).max(256).default(2).describe('Flipped bits that it corrects in a word'),
    extended: z.boolean().default(false).describe('Add a parity bit, to detect t + 1 flipped bits'),
    decoder: z
      .enum(DECODERS)
      .default(GENERAL_DECODER)
      .describe('The algorithm. All give the same results, and searchless, step and chien need t=2'),
  }),
  sizeKeys: ['k', 't'],
  catalogue: [
    ...[16, 32, 64, 128].map((k) => `bch:k=${k},t=2`),
    ...[32, 64].map((k) => `bch:k=${k},t=2,extended=true`),
    ...['searchless', 'step', 'chien'].map((decoder) => `bch:k=32,t=2,decoder=${decoder}`),
    'bch:k=16,t=3',
    'bch:k=32,t=3',
    'bch:k=64,t=3',
    'bch:k=512,t=4',
    'bch:k=4096,t=8',
    'bch:k=8192,t=5',
  ],
  obstacle({ k, t, extended, decoder }) {
    const most = mostDataBits(MAX_FIELD_DEGREE, t)
    const longest = LONGEST + Number(extended)
    const fits = decoder === GENERAL_DECODER || t === 2
    const reasons: string[] = []
    if (k > most) reasons.push(`a word has at most ${longest} bits, which at t=${t} leaves ${most} for data`)
    if (!fits) reasons.push(`the ${decoder} decoder works only for t=2`)
    if (reasons.length === 0) return undefined
    return {
      reason: `${reasons.join(', and ')}.`,
      nearest: { k: Math.min(k, most), decoder: fits ? decoder : GENERAL_DECODER },
    }
  },
  create: ({ k, t, ...options }) => new BchCodec(k, t, options),
})
