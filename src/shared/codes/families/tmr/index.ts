import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { dataBits } from '../../contract/parameters'
import { TmrCodec } from './tmr-codec'

export const tmr = defineFamily({
  name: 'tmr',
  title: 'Triple modular redundancy',
  summary: 'Stores three copies and votes on each bit, which survives the loss of any one copy.',
  source:
    'Lyons and Vanderkulk, "The Use of Triple-Modular Redundancy to Improve Computer Reliability", 1962',
  parameters: z.object({ k: dataBits(512) }),
  sizeKeys: ['k'],
  catalogue: [8, 16, 32, 64].map((k) => `tmr:k=${k}`),
  create: ({ k }) => new TmrCodec(k),
})
