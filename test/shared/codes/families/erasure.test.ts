import { describe, expect, it } from 'vitest'
import { createBits, equalBits, flipBit } from '@shared/base/math/bits'
import { choose, forEachCombination, range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { type Codec, Status } from '@shared/codes/contract/codec'
import {
  fewestMiscorrectedTriples,
  type FlagRates,
  retryCorrectsPair,
  selectCorrectsPair,
} from '@shared/codes/families/erasure/formulas'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

const codecOf = (settings: string) => createCode(`erasure:${settings}`).codec

function reader(codec: Codec) {
  const { word, data, decoded } = new Trial(codec, randomBits(codec.k, new Random(1)))
  return (errors: readonly number[], flags: Int32Array) => {
    for (const bit of errors) flipBit(word, bit)
    const status = codec.decode(word, decoded, flags)
    for (const bit of errors) flipBit(word, bit)
    if (status === Status.Detected) return 'detected'
    return equalBits(decoded, data) ? 'corrected' : 'silent'
  }
}

/** The chance that a pair is corrected, summed over every set of flags with up to `mostFalse` false ones. */
function pairChance(codec: Codec, { wrong, right }: FlagRates, mostFalse: number) {
  const { n } = codec
  const read = reader(codec)
  const flags = createBits(n)
  let chance = 0
  forEachCombination(n, 2, (pair) => {
    const others = range(n).filter((bit) => !pair.includes(bit))
    for (const found of [[], [pair[0]], [pair[1]], pair]) {
      const ofFound = wrong ** found.length * (1 - wrong) ** (2 - found.length)
      for (let count = 0; count <= mostFalse; count++) {
        const ofFlags = ofFound * right ** count * (1 - right) ** (n - 2 - count)
        forEachCombination(n - 2, count, (chosen) => {
          for (let i = 0; i < flags.length; i++) flags[i] = 0
          for (const bit of found) flipBit(flags, bit)
          for (const at of chosen) flipBit(flags, others[at])
          if (read(pair, flags) === 'corrected') chance += ofFlags
        })
      }
    }
  })
  return chance / choose(n, 2)
}

describe.each([
  { rates: { wrong: 0.9, right: 0.001 }, retry: 0.98293, select: 0.98345 },
  { rates: { wrong: 0.5, right: 0.01 }, retry: 0.58151, select: 0.59446 },
])('(39,32) with flags at $rates', ({ rates, retry, select }) => {
  const { wrong, right } = rates

  it('has the independently computed Π_conv and Π_unconv', () => {
    expect(retryCorrectsPair(39, rates)).toBeCloseTo(retry, 5)
    expect(selectCorrectsPair(39, 7, rates)).toBeCloseTo(select, 5)
  })

  it('retries with the chance Π_conv', () => {
    expect(pairChance(codecOf('k=32'), rates, 1)).toBeCloseTo(retry, 5)
  })

  it('selects with the chance Π_unconv, but for the uneven spread of pairs', () => {
    const counted = pairChance(codecOf('k=32,decoder=select'), rates, 2)
    const fewFalse = range(3).reduce(
      (sum, i) => sum + choose(37, i) * right ** i * (1 - right) ** (37 - i),
      0,
    )
    // With more false flags both errors must be flagged, and then a pair has at most 18 rivals.
    const uncounted = wrong ** 2 * (1 - fewFalse)
    expect(Math.abs(counted + uncounted - select)).toBeLessThan(wrong ** 2 * 18 * right ** 2)
  })
})

describe('(13,8) under every set of flags', () => {
  const rates = { wrong: 0.7, right: 0.1 }
  const { wrong, right } = rates

  it('retries with exactly the chance Π_conv', () => {
    expect(pairChance(codecOf('k=8'), rates, 11)).toBeCloseTo(retryCorrectsPair(13, rates), 10)
  })

  it('does better with a SEC decoder, by the errors and flags of the check bit that it ignores', () => {
    // What is left after the inversion must be at most one error among the other twelve bits.
    const atMostOne = (bits: number) => (1 - right) ** bits + bits * right * (1 - right) ** (bits - 1)
    const withIgnored = wrong * atMostOne(11) + (1 - wrong) * (1 - right) ** 11
    const expected = (12 * withIgnored + 66 * retryCorrectsPair(12, rates)) / 78
    expect(pairChance(codecOf('k=8,decoder=retry-sec'), rates, 11)).toBeCloseTo(expected, 10)
  })

  it('selects as Π_unconv says, given the true number of rivals of each pair', () => {
    const codec = codecOf('k=8,decoder=select')
    const checksOf = (bit: number) =>
      bit < 8 ? new Trial(codec, bitsAt(8, [bit])).word[0] >> 8 : 1 << (bit - 8)
    const syndromes: number[] = []
    forEachCombination(13, 2, ([a, b]) => syndromes.push(checksOf(a) ^ checksOf(b)))
    const unrivalled = syndromes
      .map((own) => (1 - right ** 2) ** (syndromes.filter((other) => other === own).length - 1))
      .reduce((sum, chance) => sum + chance / 78, 0)
    const expected = 2 * wrong * (1 - wrong) * (1 - right) ** 11 + wrong ** 2 * unrivalled
    expect(pairChance(codec, rates, 11)).toBeCloseTo(expected, 10)
  })

  it.each(['', 'decoder=retry-sec', 'decoder=select', 'triples=true', 'base=sec', 'base=sec,decoder=select'])(
    'lets no flags spoil a single correction: %s',
    (options) => {
      const codec = codecOf(`k=8,${options}`)
      const read = reader(codec)
      const everyFlags = range(2 ** codec.n).map((flags) => Int32Array.of(flags))
      for (const bit of range(codec.n)) {
        expect(everyFlags.every((flags) => read([bit], flags) === 'corrected')).toBe(true)
      }
    },
  )
})

function countCorrected(codec: Codec, flips: number, flag: (errors: readonly number[]) => readonly number[]) {
  const read = reader(codec)
  let corrected = 0
  forEachCombination(codec.n, flips, (errors) => {
    if (read(errors, bitsAt(codec.n, flag(errors))) === 'corrected') corrected++
  })
  return corrected
}

it.each([
  [8, 12, 18],
  [16, 21, 90],
  [32, 38, 415],
  [64, 71, 1813],
])('detects the pairs of table I with shortened SEC, and corrects them by one flag: k=%i', (k, n, pairs) => {
  for (const decoder of ['retry', 'retry-sec', 'select']) {
    const codec = codecOf(`k=${k},base=sec,decoder=${decoder}`)
    expect(countOutcomes(codec, 2)).toEqual([0, pairs, choose(n, 2) - pairs])
    expect(countCorrected(codec, 2, ([first]) => [first])).toBe(pairs)
  }
})

it.each([
  [8, 66],
  [16, 540],
  [32, 3799],
  [64, 26968],
])('detects the triples of table V: k=%i', (k, triples) => {
  expect(countOutcomes(codecOf(`k=${k},triples=true`), 3)[1]).toBe(triples)
})

it.each(['retry', 'retry-sec'])('corrects the triples that SEC-DED detects, if asked to: %s', (decoder) => {
  const detected = 3799
  const falseFlag = (errors: readonly number[]) => range(4).find((bit) => !errors.includes(bit))!
  const flaggings = [
    (errors: readonly number[]) => errors,
    (errors: readonly number[]) => errors.slice(1),
    (errors: readonly number[]) => [...errors, falseFlag(errors)],
  ]
  for (const flag of flaggings) {
    expect(countCorrected(codecOf(`decoder=${decoder},triples=true`), 3, flag)).toBe(detected)
    expect(countCorrected(codecOf(`decoder=${decoder}`), 3, flag)).toBe(0)
  }
})

it.each([
  [8, 5, 220],
  [16, 6, 999],
  [32, 7, 5324],
  [64, 8, 32600],
  [128, 9, 220728],
])('bounds the miscorrected triples as table VI does: k=%i', (k, r, fewest) => {
  expect(fewestMiscorrectedTriples(k + r, r)).toBe(fewest)
})

it.each([1, 2, 4, 11, 26, 27, 57, 512])('corrects single errors at k=%i', (k) => {
  for (const options of ['base=sec', 'decoder=retry-sec']) {
    const codec = codecOf(`k=${k},${options}`)
    expect(countOutcomes(codec, 1)).toEqual([codec.n, 0, 0])
  }
})

it.each(['base=sec', 'decoder=select'])('refuses triples with %s', (option) => {
  expect(() => codecOf(`${option},triples=true`)).toThrow(`The nearest is erasure:k=32,${option}.`)
})
