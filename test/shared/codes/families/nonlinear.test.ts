import { describe, expect, it } from 'vitest'
import { getBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'
import { QuadraticForm } from '@shared/codes/families/nonlinear/quadratic-form'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import { bitsAt, randomBits, Trial } from '../trial'

const make = (settings) => createCode(`nonlinear:${settings}`).codec
const fromText = (text) =>
  bitsAt(
    text.length,
    range(text.length).filter((i) => text[i] === '1'),
  )
const toText = (bits, length) =>
  range(length)
    .map((i) => getBit(bits, i))
    .join('')

describe('the codes of Wang, Karpovsky and Joshi', () => {
  it.each([
    ['k=32,t=1,r=1', 39],
    ['k=17,t=2,construction=vasilev', 31],
    ['k=8200,t=5', 8280],
    ['k=8200,t=5,base=rs', 8310],
    ['k=8201,t=5,construction=vasilev', 8281],
    // Table II prints 8301, which leaves out the ten nonlinear bits: 1 + 830 × 10 + 10.
    ['k=8201,t=5,construction=vasilev,base=rs', 8311],
  ])('%s has %i bits', (settings, n) => expect(make(settings).n).toBe(n))

  it('stores y₁y₂ + … + y₃₁y₃₂ in the (39,32) code of Example 1', () => {
    const codec = make('k=32,t=1,r=1')
    for (let seed = 0; seed < 50; seed++) {
      const { data, word } = new Trial(codec, randomBits(32, new Random(seed)))
      const products = range(16).filter((i) => getBit(data, 2 * i) && getBit(data, 2 * i + 1))
      expect(getBit(word, 32)).toBe(products.length % 2)
    }
  })

  it('encodes Example 4, and corrects its four flips only when allowed beyond t', () => {
    const [within, beyond] = [false, true].map(
      (option) =>
        new Trial(make(`k=17,t=2,construction=vasilev,beyond=${option}`), fromText('10101100111101001')),
    )
    expect(toText(within.word, 31)).toBe('1010110011110100101011100011001')
    expect(beyond.read([0, 1, 2, 3])).toBe('corrected')
    expect(within.read([0, 1, 2, 3])).toBe('detected')
    expect(toText(within.decoded, 17)).toBe('01011100111101001')
  })

  it.each(['bch', 'rs'])('gives the Vasil’ev page code over %s a miscorrection at seven flips', (base) => {
    const codec = make(`k=8201,t=5,construction=vasilev,base=${base}`)
    const trial = new Trial(codec, randomBits(codec.k, new Random(1)))
    const kernel = [0, 1, ...range(10, codec.n - 10)]
    const outcomes = [5, 6, 7, 12].map((flips) => trial.read(kernel.slice(0, flips)))
    expect(outcomes).toEqual(['corrected', 'detected', 'silent', 'silent'])
    expect(trial.status).toBe(Status.Clean)
    expect(trial.read(kernel.slice(2))).toBe('silent')
  })
})

it('corrects t errors in V together with t in U when allowed beyond t', () => {
  const codec = make('k=17,t=2,construction=vasilev,beyond=true')
  const trial = new Trial(codec, randomBits(17, new Random(1)))
  flipPatterns(range(26, 1), 2).forEach((inV) =>
    flipPatterns(range(4, 27), 2).forEach((inU) => expect(trial.read([...inV, ...inU])).toBe('corrected')),
  )
})

it.each([
  [8, 1],
  [8, 4],
  [5, 2],
  [7, 3],
  [9, 4],
  [2, 16],
])('keeps its masking bound for %i bits and r=%i', (length, r) => {
  const form = new QuadraticForm(length, r)
  const values = range(2 ** length).map((y) => form.evaluate(Int32Array.of(y)))
  let worst = 0
  for (let error = 1; error < values.length; error++) {
    const counts = new Map()
    values.forEach((value, y) => {
      const change = value ^ values[y ^ error]
      counts.set(change, (counts.get(change) ?? 0) + 1)
    })
    worst = Math.max(worst, ...counts.values())
  }
  expect(values.length / worst).toBe(form.maskingOdds)
})

it.each([
  ['beyond=true', 'only construction=vasilev', 'k=32,t=2'],
  ['k=33,r=1', 'must be even', 'k=32,t=2,r=1'],
  ['m=8', 'only base=rs', 'k=32,t=2'],
  ['k=8200,t=5,base=rs,m=8', 'only 255 symbols', 'k=8200,t=5,base=rs,m=10'],
  ['construction=vasilev,r=3', 'at least 2t', 'k=32,t=2,construction=vasilev'],
  ['k=2,t=9,construction=vasilev,base=rs,m=2', 'up to t=8', 'k=3,t=8,construction=vasilev,base=rs,m=5'],
])('refuses %s, and names the nearest code', (settings, reason, nearest) => {
  expect(() => make(settings)).toThrow(reason)
  expect(() => make(settings)).toThrow(`The nearest is nonlinear:${nearest}.`)
  expect(createCode(`nonlinear:${nearest}`).spec).toBe(`nonlinear:${nearest}`)
})
