import { z } from 'zod'
import { type Bits, clearBits, getField, xorField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type Codec, Status } from '../../contract/codec'
import { defineFamily } from '../../contract/family'
import type { Guarantee } from '../../contract/guarantee'
import { dataBits } from '../../contract/parameters'

/** Three copies of the data, one after another, and a vote on each bit. A vote always has a winner. */
class TmrCodec implements Codec {
  readonly n: number
  readonly dataPositions: readonly number[]
  readonly dataDependent = false
  readonly guarantees: readonly Guarantee[]
  readonly cautions = ['It never flags a word: flips in two copies of one bit are always silent.']

  constructor(readonly k: number) {
    this.n = 3 * k
    this.dataPositions = range(k)
    this.guarantees = [
      { promise: 'corrects', errors: { kind: 'flips', count: 1 } },
      { promise: 'corrects', errors: { kind: 'burst', length: k } },
    ]
  }

  encode(data: Bits, word: Bits): void {
    const { n, k } = this
    clearBits(word)
    for (let i = 0, at = 0; at < k; i++, at += 32) {
      for (let start = at; start < n; start += k) xorField(word, start, Math.min(32, k - at), data[i])
    }
  }

  decode(word: Bits, data: Bits): Status {
    const { k } = this
    let dissent = 0
    for (let i = 0, at = 0; at < k; i++, at += 32) {
      const width = Math.min(32, k - at)
      const a = getField(word, at, width)
      const b = getField(word, at + k, width)
      const c = getField(word, at + 2 * k, width)
      data[i] = (a & b) | (a & c) | (b & c)
      dissent |= (a ^ b) | (a ^ c)
    }
    return dissent === 0 ? Status.Clean : Status.Corrected
  }
}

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
