import { createBits, setPositions, weight } from '@shared/base/math/bits'
import { type Codec, Status } from '@shared/codes/contract/codec'

/** Outcomes over every pattern of exactly so many flips, on zero data. Recursion keeps millions of them quick. */
export function tally(codec: Codec, flips: number) {
  const word = createBits(codec.n)
  const data = createBits(codec.k)
  const { Detected } = Status
  const counts = { patterns: 0, dataRight: 0, corrected: 0, silent: 0 }
  const visit = (from: number, left: number) => {
    for (let bit = from; bit < codec.n; bit++) {
      word[bit >>> 5] ^= 1 << bit
      if (left > 1) visit(bit + 1, left - 1)
      else {
        const trusted = codec.decode(word, data) !== Detected
        counts.patterns++
        if (data[0] === 0) counts.dataRight++
        if (trusted) {
          if (data[0] === 0) counts.corrected++
          else counts.silent++
        }
      }
      word[bit >>> 5] ^= 1 << bit
    }
  }
  visit(0, flips)
  return counts
}

export function codewordBits(codec: Codec, data: number) {
  const word = createBits(codec.n)
  codec.encode(Int32Array.of(data), word)
  return setPositions(word)
}

export function minimumDistance(codec: Codec) {
  const word = createBits(codec.n)
  const data = createBits(codec.k)
  let least = codec.n
  for (data[0] = 1; data[0] < 2 ** codec.k; data[0]++) {
    codec.encode(data, word)
    least = Math.min(least, weight(word))
  }
  return least
}

/** The codeword bits of the given data bits. */
export function dataAt(codec: Codec, ...bits: number[]) {
  return bits.map((bit) => codec.dataPositions[bit])
}
