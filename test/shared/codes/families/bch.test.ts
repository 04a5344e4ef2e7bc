import { expect, it } from 'vitest'
import { createBits, popCount, setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

const bch = (k: number, t: number) => createCode(`bch:k=${k},t=${t}`).codec

it.each([
  [7, 2, 15],
  [8, 2, 18],
  [5, 3, 15],
  [11, 5, 31],
  [32, 2, 44],
  [18, 10, 63],
  [131, 18, 255],
  [8192, 5, 8262],
])('gives k=%i, t=%i a length of %i', (k, t, n) => {
  expect(bch(k, t).n).toBe(n)
})

it('encodes the last data bit of (44,32) as g(x) = (x⁶+x+1)(x⁶+x⁴+x²+x+1)', () => {
  const { word } = new Trial(bch(32, 2), bitsAt(32, [31]))
  expect(setPositions(word).map((bit) => 43 - bit)).toEqual([12, 10, 8, 5, 4, 3, 0])
})

it('matches independent counts for (44,32), where a root in the shortened part is flagged', () => {
  expect(countOutcomes(bch(32, 2), 3)).toEqual([0, 10724, 2520])
  expect(countOutcomes(bch(32, 2), 4)).toEqual([0, 105616, 30135])
})

it.each([
  [1, 1],
  [5, 2],
  [5, 3],
  [3, 3],
  [1, 7],
  [4, 3],
  [3, 2],
])('agrees with a search of all codewords on every word of k=%i, t=%i', (k, t) => {
  const codec = bch(k, t)
  const codewords = range(2 ** k).map((data) => new Trial(codec, Int32Array.of(data)).word[0])
  const decoded = createBits(k)
  const wrong = range(2 ** codec.n).filter((word) => {
    const near = codewords.findIndex((codeword) => popCount(codeword ^ word) <= t)
    const flagged = codec.decode(Int32Array.of(word), decoded) === Status.Detected
    return near < 0 ? !flagged : flagged || decoded[0] !== near
  })
  expect(wrong).toEqual([])
})

it('corrects up to t flips at any size, and trusts only a codeword within t of what it read', () => {
  const random = new Random(1)
  const sizes = range(60).map(() => [1 + random.below(300), 1 + random.below(14)])
  for (const [k, t] of [...sizes, [1, 256], [8192, 40], [32768, 24], [65503, 2]]) {
    const codec = bch(k, t)
    const trial = new Trial(codec, randomBits(k, random))
    for (const flips of [1, t, t, 1 + random.below(t), t + 1, t + 2]) {
      const pattern = flipPatterns(range(codec.n), flips).sample(random)
      const outcome = trial.read(pattern)
      expect(outcome === 'corrected', `k=${k}, t=${t}, bits ${pattern}`).toBe(flips <= t)
      if (outcome !== 'silent') continue
      const chosen = new Trial(codec, trial.decoded).word
      const gap = bitsAt(codec.n, pattern).map((error, i) => error ^ trial.word[i] ^ chosen[i])
      expect(setPositions(gap).length).toBeLessThanOrEqual(t)
    }
  }
})
