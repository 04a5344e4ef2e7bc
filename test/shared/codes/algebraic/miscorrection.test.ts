import { expect, it } from 'vitest'
import { createBits, flipBit, xorField } from '@shared/base/math/bits'
import { Random } from '@shared/base/math/random'
import { rsMiscorrection } from '@shared/codes/algebraic/miscorrection'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'

/** The share of random errors in so many bits or symbols that the real decoder passes. */
function measured(codec, wrong, trials, oneBitEach) {
  const random = new Random(5)
  const [word, data] = [createBits(codec.n), createBits(codec.k)]
  const width = codec.symbols?.[0].length ?? 1
  let silent = 0
  for (let trial = 0; trial < trials; trial++) {
    const places = new Set()
    while (places.size < wrong) places.add(random.below(codec.n / width))
    word.fill(0)
    for (const place of places) {
      if (oneBitEach) flipBit(word, place * width + random.below(width))
      else xorField(word, place * width, width, 1 + random.below(2 ** width - 1))
    }
    if (codec.decode(word, data) !== Status.Detected) silent++
  }
  return silent / trials
}

it.each([
  ['bch:k=400,t=4', 5, true],
  ['bch:k=400,t=4', 8, true],
  ['bch:k=400,t=4,extended=true', 6, true],
  ['rs:n=100,k=94,m=8', 4, false],
  ['rs:n=100,k=94,m=8', 7, false],
  ['rs:n=100,k=94,m=8', 4, true],
])('gives the miscorrections of %s under %d errors to 15 %%', (spec, wrong, oneBitEach) => {
  const { codec } = createCode(spec)
  const ratio = measured(codec, wrong, 100_000, oneBitEach) / codec.miscorrection(wrong)
  expect(Math.abs(ratio - 1)).toBeLessThan(0.15)
})

it('is exact for two errors under RS(18,16), and zero where the distance rules it out', () => {
  expect(rsMiscorrection(18, 16, 256, 2)).toBeCloseTo(16 / 255, 12)
  expect(createCode('bch:k=400,t=4').codec.miscorrection(4)).toBe(0)
  expect(createCode('bch:k=400,t=4,extended=true').codec.miscorrection(5)).toBe(0)
})
