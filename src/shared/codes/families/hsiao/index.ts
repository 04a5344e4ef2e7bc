import { z } from 'zod'
import { defineFamily } from '../../contract/family'
import { flipGuarantees } from '../../contract/guarantee'
import { dataBits } from '../../contract/parameters'
import { singleErrors } from '../../linear/parity-check'
import { SyndromeCodec } from '../../linear/syndrome-codec'
import { hsiaoMatrix } from './matrix'

export const hsiao = defineFamily({
  name: 'hsiao',
  title: 'Hsiao SEC-DED',
  summary: 'Corrects one flipped bit and detects two, with the lightest matrix of odd-weight columns.',
  source: 'Hsiao, "A Class of Optimal Minimum Odd-weight-column SEC-DED Codes", 1970',
  parameters: z.object({ k: dataBits(512) }),
  sizeKeys: ['k'],
  catalogue: [8, 16, 32, 64, 128, 256, 512].map((k) => `hsiao:k=${k}`),
  create({ k }) {
    const matrix = hsiaoMatrix(k)
    return new SyndromeCodec({
      matrix,
      correctable: singleErrors(matrix),
      guarantees: flipGuarantees(1, 2),
      cautions: ['Three flipped bits are often taken for one, and miscorrected silently.'],
    })
  },
})
