import { describe, expect, it } from 'vitest'
import { createBits, equalBits, setPositions, weight, xorField } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { galoisField } from '@shared/base/math/galois-field'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'
import { SearchlessLocator } from '@shared/codes/families/bch/searchless-locator'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

const bch = (settings: string) => createCode(`bch:${settings}`).codec

describe.each(['searchless', 'step', 'chien'])('decoder=%s', (decoder) => {
  it('matches independent counts for (44,32)', () => {
    expect(countOutcomes(bch(`decoder=${decoder}`), 3)).toEqual([0, 10724, 2520])
    expect(countOutcomes(bch(`decoder=${decoder}`), 4)).toEqual([0, 105616, 30135])
  })

  const sizes = [1, 2, 7, 8, 21, 32, 51, 64, 113, 128].map((k) => `k=${k}`)
  it.each([...sizes, 'k=32,extended=true'])(
    'agrees with Berlekamp-Massey on every syndrome of %s',
    (size) => {
      const [codec, general] = [bch(`${size},decoder=${decoder}`), bch(size)]
      const { n, k } = codec
      const [ours, theirs] = [createBits(k), createBits(k)]
      let trusted = 0
      // With zero data, the values of the check bits run through all syndromes.
      const differing = range(2 ** (n - k)).filter((checks) => {
        const word = createBits(n)
        xorField(word, k, n - k, checks)
        const status = codec.decode(word, ours)
        if (status !== Status.Detected) trusted++
        return status !== general.decode(word, theirs) || !equalBits(ours, theirs)
      })
      expect(differing).toEqual([])
      expect(trusted).toBe(1 + n + choose(n, 2))
    },
  )

  it.each(range(8, 9))('agrees with Berlekamp-Massey on random errors over GF(2^%i)', (m) => {
    const random = new Random(m)
    const k = 3 * 2 ** (m - 2)
    const data = randomBits(k, random)
    const [trial, general] = [`k=${k},decoder=${decoder}`, `k=${k}`].map((spec) => new Trial(bch(spec), data))
    for (let i = 0; i < 24; i++) {
      const pattern = flipPatterns(range(trial.codec.n), 1 + (i % 4)).sample(random)
      expect(trial.read(pattern)).toBe(general.read(pattern))
      expect(equalBits(trial.decoded, general.decoded)).toBe(true)
    }
  })

  it('is refused for another t', () => {
    expect(() => bch(`t=3,decoder=${decoder}`)).toThrow('works only for t=2. The nearest is bch:k=32,t=3.')
  })
})

it('derives equation 15 of Yoo and Park, which solves ω² + ω = μ for the 32 μ of trace 0', () => {
  const field = galoisField(6)
  const { rootMatrix, traceMask } = new SearchlessLocator(field, 44)
  expect(rootMatrix).toEqual([...[21, 47, 31, 14, 62].map((power) => field.exp[power]), 0])
  const solved = range(64).filter((mu) => {
    const omega = rootMatrix.reduce((sum, row, i) => ((mu >> i) & 1 ? sum ^ row : sum), 0)
    return (field.multiply(omega, omega) ^ omega) === mu
  })
  expect(traceMask).toBe(32)
  expect(solved).toEqual(range(32))
})

// Table 1 of Wei and Wei, constant first and without x^m.
it.each([
  [3, '110', '101'],
  [4, '1100', '1111'],
  [5, '10100', '10111'],
  [6, '110000', '111010'],
  [7, '1001000', '1111000'],
  [8, '10111000', '11101110'],
  [9, '100010000', '100110100'],
  [10, '1001000000', '1111000000'],
])('has the generator M₁·M₃ of Wei and Wei for m=%i', (m, first, third) => {
  const powers = (digits: string) => [...range(m).filter((i) => digits[i] === '1'), m]
  const product = bitsAt(
    2 * m + 1,
    powers(first).flatMap((i) => powers(third).map((j) => 2 * m - i - j)),
  )
  const k = 2 ** m - 1 - 2 * m
  const { word } = new Trial(bch(`k=${k}`), bitsAt(k, [k - 1]))
  expect(setPositions(word).map((bit) => bit - (k - 1))).toEqual(setPositions(product))
})

describe('extended=true', () => {
  it('makes (45,32) a DEC-TED code', () => {
    const codec = bch('extended=true')
    expect(countOutcomes(codec, 2)).toEqual([choose(45, 2), 0, 0])
    expect(countOutcomes(codec, 3)).toEqual([0, choose(45, 3), 0])
    // Silent are the silent triples of (44,32) with the parity bit, and its silent quadruples.
    expect(countOutcomes(codec, 4)[2]).toBe(2520 + 30135)
  })

  it.each([
    [26, 1],
    [20, 2],
    [22, 2],
    [43, 3],
    [200, 9],
  ])('corrects t flips and flags t + 1 at k=%i, t=%i', (k, t) => {
    const random = new Random(k)
    const codec = bch(`k=${k},t=${t},extended=true`)
    const trial = new Trial(codec, randomBits(k, random))
    expect([codec.n, weight(trial.word) % 2]).toEqual([bch(`k=${k},t=${t}`).n + 1, 0])
    for (let i = 0; i < 100; i++) {
      const inner = flipPatterns(range(codec.n - 1), t).sample(random)
      expect(trial.read(inner)).toBe('corrected')
      expect(trial.read([...inner.slice(1), codec.n - 1])).toBe('corrected')
      expect(trial.read([...inner, codec.n - 1])).toBe('detected')
      expect(trial.read(flipPatterns(range(codec.n), t + 1).sample(random))).toBe('detected')
    }
  })
})
