import { z } from 'zod'
import { popCount } from '@shared/base/math/bits'
import { defineFamily } from '../../contract/family'
import { dataBits } from '../../contract/parameters'
import { type ParityCheck, singleErrors, withIdentity } from '../../linear/parity-check'
import { SyndromeCodec } from '../../linear/syndrome-codec'

export const hamming = defineFamily({
  name: 'hamming',
  title: 'Hamming SEC',
  summary: 'Corrects one flipped bit with the fewest check bits possible.',
  source: 'Hamming, "Error Detecting and Error Correcting Codes", 1950',
  parameters: z.object({ k: dataBits(65536) }),
  sizeKeys: ['k'],
  catalogue: [4, 8, 16, 32, 64, 128].map((k) => `hamming:k=${k}`),
  create({ k }) {
    const matrix = hammingMatrix(k)
    return new SyndromeCodec({
      matrix,
      correctable: singleErrors(matrix),
      guarantees: [{ promise: 'corrects', errors: { kind: 'flips', count: 1 } }],
      cautions: ['Two flipped bits are often taken for one, and miscorrected silently.'],
    })
  },
})

/** Hamming's numbering: the data bits take the numbers that are not powers of two, in order. */
function hammingMatrix(k: number): ParityCheck {
  const columns: number[] = []
  for (let column = 3; columns.length < k; column++) if (popCount(column) > 1) columns.push(column)
  return withIdentity(columns, 32 - Math.clz32(columns[k - 1]))
}
