import { describe, expect, it } from 'vitest'
import { createBits, popCount, setPositions } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import { bitsAt, randomBits, Trial } from '../trial'

const make = (settings) => createCode(`nonlinear:${settings}`).codec

/** Decodes every word of a small code, and counts for each error the data words that it hurts. */
function census(codec) {
  const { n, k } = codec
  const codewords = range(2 ** k).map((data) => new Trial(codec, Int32Array.of(data)).word[0])
  const [word, decoded] = [createBits(n), createBits(k)]
  const [masked, silent] = [new Int32Array(2 ** n), new Int32Array(2 ** n)]
  let trusted = 0
  for (word[0] = 0; word[0] < 2 ** n; word[0]++) {
    const status = codec.decode(word, decoded)
    if (status === Status.Detected) continue
    trusted++
    codewords.forEach((codeword, data) => {
      if (data === decoded[0]) return
      silent[codeword ^ word[0]]++
      if (status === Status.Clean) masked[codeword ^ word[0]]++
    })
  }
  const errors = range(2 ** n)
  return {
    trusted,
    alwaysMasked: errors.filter((error) => masked[error] === 2 ** k),
    alwaysMiscorrected: errors.filter((error) => silent[error] === 2 ** k && masked[error] < 2 ** k),
    worstSilentShare: silent.reduce((a, b) => Math.max(a, b)) / 2 ** k,
    maskedShares: new Set(Array.from(masked, (count) => count / 2 ** k)),
  }
}

describe('errors that hurt all data', () => {
  it('are every other codeword and its neighbours in a linear code', () => {
    const { alwaysMasked, alwaysMiscorrected } = census(createCode('bch:k=8,t=1').codec)
    expect([alwaysMasked.length, alwaysMiscorrected.length]).toEqual([255, 255 * 12])
  })

  it.each([
    ['k=8,t=1,r=1', 1 / 2],
    ['k=8,t=1,r=2', 1 / 4],
    ['k=4,t=2,r=2', 1 / 4],
    ['k=6,t=1,r=3,base=rs', 1 / 8],
    ['k=5,t=1,r=3,base=rs', 1 / 4],
  ])('do not exist in %s, where the worst hurts %d of the data (Theorems 1 and 2)', (settings, share) => {
    const found = census(make(settings))
    expect(found).toMatchObject({ alwaysMasked: [], alwaysMiscorrected: [], worstSilentShare: share })
  })

  // The theorems need a perfect nonlinear f, so 2r divides k − 1.
  it.each([
    ['k=9,t=1', 2, 1 / 4],
    ['k=7,t=1,r=3', 3, 1 / 8],
  ])('are one word and its neighbours in the Vasil’ev code %s (Theorems 3 and 4)', (settings, r, share) => {
    const codec = make(`${settings},construction=vasilev`)
    const { n, k, t } = codec
    const correctable = range(t, 1).reduce((sum, flips) => sum + choose(n, flips), 0)
    const { trusted, alwaysMasked, alwaysMiscorrected, maskedShares } = census(codec)
    expect(alwaysMasked.map((error) => setPositions(Int32Array.of(error)))).toEqual([
      [0, 1, ...range(r, n - r)],
    ])
    expect(alwaysMiscorrected).toHaveLength(correctable)
    expect(Math.min(...alwaysMiscorrected.map(popCount))).toBe(r + 2 - t)
    expect(maskedShares).toEqual(new Set([0, share, 1]))
    expect(trusted).toBe(2 ** k * (1 + correctable))
  })

  it('are one word and those within two flips of it in the (23,9) Vasil’ev code', () => {
    const codec = make('k=9,t=2,construction=vasilev')
    const trials = range(2 ** 9).map((data) => new Trial(codec, Int32Array.of(data)))
    const ball = [0]
    for (const flips of [1, 2])
      flipPatterns(range(23), flips).forEach((bits) => ball.push(bitsAt(23, bits)[0]))
    // An error that is silent for all data is so for zeros, and therefore lies near another codeword.
    const alwaysSilent = trials
      .slice(1)
      .flatMap(({ word }) => ball.map((offset) => word[0] ^ offset))
      .filter((error) => {
        const pattern = setPositions(Int32Array.of(error))
        return trials.every((trial) => trial.read(pattern) === 'silent')
      })
    const kernel = bitsAt(23, [0, 1, 19, 20, 21, 22])[0]
    expect(alwaysSilent).toEqual(ball.map((offset) => kernel ^ offset))
  })

  it('are one word and those a symbol from it in a Vasil’ev code over Reed-Solomon', () => {
    // Three bits of U, and symbols of 3, 1, 3 and 3 bits.
    const correctable = 3 + 7 + 1 + 7 + 7
    const found = census(make('k=5,t=1,construction=vasilev,base=rs,m=3'))
    expect([found.alwaysMasked.length, found.alwaysMiscorrected.length]).toEqual([1, correctable])
    expect(found.trusted).toBe(2 ** 5 * (1 + correctable))
  })

  it('include no triple of the (31,17) code, until it corrects beyond t', () => {
    const alwaysSilent = (beyond) => {
      const codec = make(`k=17,t=2,construction=vasilev,beyond=${beyond}`)
      const trials = range(12).map((seed) => new Trial(codec, randomBits(17, new Random(seed))))
      let count = 0
      flipPatterns(range(31), 3).forEach((pattern) => {
        if (trials.every((trial) => trial.read(pattern) === 'silent')) count++
      })
      return count
    }
    expect(alwaysSilent(false)).toBe(0)
    expect(alwaysSilent(true)).toBeGreaterThanOrEqual(choose(5, 3))
  })
})
