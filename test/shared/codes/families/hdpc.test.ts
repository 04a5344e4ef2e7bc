import { describe, expect, it } from 'vitest'
import { getBit, setPositions, weight } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { DescentDecoder } from '@shared/codes/families/hdpc/descent-decoder'
import { Hypercube } from '@shared/codes/families/hdpc/hypercube'
import { Syndrome } from '@shared/codes/families/hdpc/syndrome'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

const codecOf = (settings: string) => createCode(`hdpc:${settings}`).codec

/** Eq. A.8 of Fukuta et al., the inverse of the transmission order. */
function bitAt(m: number, [first, ...rest]: number[]) {
  const digit = rest.reduce((sum, r) => sum - r + m, first) % m
  return rest.reduce((t, r) => t * m + r, digit)
}

function linesOf({ lines, size, members }: Hypercube) {
  return range(lines).map((line) => [...members.subarray(line * size, (line + 1) * size)])
}

describe('the nDm code', () => {
  it.each([
    [3, 2, 0.125],
    [3, 5, 0.512],
    [4, 6, 0.482],
  ])('%iDm%i has the rate %f', (n, m, rate) => {
    const codec = codecOf(`dimensions=${n},size=${m},decoder=threshold`)
    expect([codec.n, codec.k]).toEqual([m ** n, (m - 1) ** n])
    expect(codec.k / codec.n).toBeCloseTo(rate, 3)
  })

  it.each([
    [3, 3],
    [3, 5],
    [4, 6],
  ])('%iDm%i has even lines, spread by the transmission order', (n, m) => {
    const cube = new Hypercube(n, m)
    expect(range(cube.bits).map((bit) => bitAt(m, cube.coordinates(bit)))).toEqual(range(cube.bits))
    const gaps = linesOf(cube).flatMap((line) =>
      line.flatMap((a) => line.filter((b) => b > a).map((b) => b - a)),
    )
    expect(Math.min(...gaps)).toBe(m ** (n - 1) - m ** (n - 2))

    const codec = codecOf(`dimensions=${n},size=${m},decoder=threshold`)
    const { word } = new Trial(codec, randomBits(codec.k, new Random(1)))
    expect(linesOf(cube).filter((line) => line.filter((bit) => getBit(word, bit)).length % 2)).toEqual([])
    expect(weight(new Trial(codec, bitsAt(codec.k, [0])).word)).toBe(2 ** n)
  })

  it('names the nearest code that exists', () => {
    expect(() => codecOf('dimensions=4,size=9,decoder=planes,bits=6')).toThrow(
      /4096 bits.*only to decoder=descent.*nearest is hdpc:dimensions=4,size=8,decoder=planes\.$/,
    )
  })
})

describe('the decoders', () => {
  it.each(['decoder=descent', 'decoder=threshold', 'decoder=planes', 'bits=6', 'bits=2', 'iterations=2'])(
    'promise as many flips as trying every pattern shows, with %s',
    (settings) => {
      const codec = codecOf(`size=3,${settings}`)
      const reach = [1, 2, 3, 4].findIndex((flips) => countOutcomes(codec, flips)[0] < choose(27, flips))
      expect(codec.guarantees.map(({ errors }) => errors)).toEqual(
        reach ? [{ kind: 'flips', count: reach }] : [],
      )
    },
  )

  it.each(['descent', 'threshold', 'planes'])('%s flags a tie between two codewords', (decoder) => {
    const face = [0, 1].flatMap((a) => [0, 1].map((b) => bitAt(5, [a, b, 0])))
    expect(new Trial(codecOf(`decoder=${decoder}`)).read(face)).toBe('detected')
  })

  it.each(['threshold', 'planes'])('%s flags every pair of flips in two dimensions', (decoder) => {
    for (const size of [2, 3, 4, 5]) {
      const codec = codecOf(`dimensions=2,size=${size},decoder=${decoder}`)
      expect(countOutcomes(codec, 2)).toEqual([0, choose(size ** 2, 2), 0])
    }
  })

  it('warns of settings that correct nothing', () => {
    const codec = codecOf('size=8,alpha=0.6,bits=4')
    expect(new Trial(codec).read([0])).toBe('detected')
    expect(codec).toMatchObject({ guarantees: [], cautions: [expect.stringContaining('cannot correct')] })
  })
})

describe('steepest descent', () => {
  function descend(cube: Hypercube, errors: number[], alpha: number, iterations: number) {
    const syndrome = new Syndrome(cube)
    const decoder = new DescentDecoder(cube, { alpha, iterations })
    syndrome.load(bitsAt(cube.bits, errors))
    decoder.correct(syndrome)
    return {
      left: setPositions(syndrome.word),
      betas: range(cube.lines).map((line) => decoder.agreement(line)),
    }
  }

  it('starts 3Dm2 at β = 0.531 and 0.469, and finds three errors', () => {
    const cube = new Hypercube(3, 2)
    const first = descend(cube, [0, 1, 2], 0.625, 0).betas
    expect(new Set(first.map((beta) => beta.toFixed(3)))).toEqual(new Set(['0.531', '0.469']))
    const { left, betas } = descend(cube, [0, 1, 2], 0.625, 100)
    expect(left).toEqual([])
    expect(Math.min(...betas)).toBeGreaterThan(0.5)
  })

  it('follows eqs. 2 to 8, written out plainly', () => {
    const cube = new Hypercube(3, 5)
    const lines = linesOf(cube)
    const errors = [3, 17, 18, 40, 43, 77, 90, 101, 118]
    const signed = (line: number[], alphas: number[], skipped = -1) =>
      line.reduce(
        (p, bit) => p * (errors.includes(bit) ? -1 : 1) * (bit === skipped ? 1 : 2 * alphas[bit] - 1),
        1,
      )
    let alphas = range(125).map(() => 0.8)
    for (let round = 0; round < 3; round++) {
      alphas = alphas.map((alpha, bit, old) => {
        const slope = lines.reduce((sum, line) => sum + (line.includes(bit) ? signed(line, old, bit) : 0), 0)
        return alpha + ((slope >= 0 ? 1 - alpha : alpha) * slope) / 3
      })
    }
    const expected = lines.map((line) => expect.closeTo((1 + signed(line, alphas)) / 2, 12))
    expect(descend(cube, errors, 0.8, 3).betas).toEqual(expected)
  })
})

describe('the claims of Fukuta et al.', () => {
  /** Wrong data bits after decoding. Every decoder meets the same errors. */
  function wrongBits(settings: string, rate: number, words: number) {
    const trial = new Trial(codecOf(settings))
    const bits = range(trial.codec.n)
    const random = new Random(1)
    return range(words).reduce((total) => {
      trial.read(bits.filter(() => random.uniform() < rate))
      return total + weight(trial.decoded)
    }, 0)
  }

  it.each([
    ['size=5', 'iterations=50', 0.05, 1000],
    ['size=5', 'iterations=50', 0.1, 300],
    ['dimensions=4,size=6', 'alpha=0.75', 0.07, 40],
  ])('descent beats the adaptive threshold: %s, %s, error rate %f', (code, descent, rate, words) => {
    expect(wrongBits(`${code},${descent}`, rate, words)).toBeLessThan(
      0.8 * wrongBits(`${code},decoder=threshold`, rate, words),
    )
  })

  it('six bits lose almost nothing on 3Dm5, and four lose much', () => {
    const [exact, six, four] = ['', 'bits=6', 'bits=4'].map((bits) =>
      wrongBits(`iterations=50,${bits}`, 0.05, 1000),
    )
    expect(six / exact).toBeCloseTo(1, 1)
    expect(four / exact).toBeGreaterThan(1.5)
  })

  it.each([
    ['size=5,iterations=50', 1],
    ['dimensions=4,size=6,alpha=0.75', 37],
  ])('descent corrects solid bursts of a twentieth of the word: %s', (settings, stride) => {
    const trial = new Trial(codecOf(settings))
    const length = Math.floor(trial.codec.n / 20)
    for (let start = 0; start + length <= trial.codec.n; start += stride)
      expect(trial.read(range(length, start))).toBe('corrected')
  })
})
