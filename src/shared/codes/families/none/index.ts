import { z } from 'zod'
import { copyBits } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Status } from '../../contract/codec'
import { defineFamily } from '../../contract/family'
import { dataBits } from '../../contract/parameters'

export const none = defineFamily({
  name: 'none',
  title: 'No protection',
  summary: 'Stores the data as they are, as a baseline for other codes.',
  parameters: z.object({ k: dataBits(65536) }),
  sizeKeys: ['k'],
  catalogue: ['none:k=8', 'none:k=16', 'none:k=32', 'none:k=64'],
  create: ({ k }) => ({
    n: k,
    k,
    dataPositions: range(k),
    dataDependent: false,
    guarantees: [],
    cautions: ['Every error is silent.'],
    encode: (data, word) => copyBits(data, word, k),
    decode(word, data) {
      copyBits(word, data, k)
      return Status.Clean
    },
  }),
})
