import { createBits, weight } from '@shared/base/math/bits'
import type { Codec } from '@shared/codes/contract/codec'

/** For a code of few data bits, how many codewords have each weight. */
export function weightDistribution(codec: Codec) {
  const counts: Record<number, number> = {}
  const word = createBits(codec.n)
  for (let data = 0; data < 2 ** codec.k; data++) {
    codec.encode(Int32Array.of(data), word)
    counts[weight(word)] = (counts[weight(word)] ?? 0) + 1
  }
  return counts
}
