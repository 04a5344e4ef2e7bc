import { describe, expect, it } from 'vitest'
import { type Bits, createBits, getBit, getField, setField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { type Codec, Status } from '@shared/codes/contract/codec'
import type { IntegerCodec } from '@shared/codes/families/integer/integer-codec'
import { bitsAt, randomBits, Trial } from '../trial'

const codecOf = (spec: string) => createCode(spec).codec as IntegerCodec

function pack({ symbols }: Codec, length: number, bytes: number[]) {
  const bits = createBits(length)
  bytes.forEach((byte, i) => setField(bits, symbols![i][0], symbols![i].length, byte))
  return bits
}

function unpack({ symbols }: Codec, length: number, bits: Bits) {
  return symbols!.filter(([first]) => first < length).map((byte) => getField(bits, byte[0], byte.length))
}

function encode(codec: Codec, bytes: number[]) {
  return unpack(codec, codec.n, new Trial(codec, pack(codec, codec.k, bytes)).word)
}

function decode(codec: Codec, bytes: number[]) {
  const data = createBits(codec.k)
  return [codec.decode(pack(codec, codec.n, bytes), data), unpack(codec, codec.k, data)]
}

describe('worked examples', () => {
  it('Radonjic 2020, Example 1', () => {
    const codec = codecOf('integer-burst')
    const data = [169, 201, 162, 170]
    expect(encode(codec, data)).toEqual([...data, 72])
    expect(decode(codec, [173, 201, 162, 170, 72])).toEqual([Status.Corrected, data])
    expect(decode(codec, [169, 41, 162, 170, 72])).toEqual([Status.Detected, [169, 41, 162, 170]])
    expect(decode(codec, [169, 201, 98, 170, 72])).toEqual([Status.Corrected, data])
    expect(decode(codec, [169, 201, 154, 170, 72])).toEqual([Status.Corrected, data])
  })

  it.each([2, 3])('Radonjic 2020: 1 in 2^(l−1) runs of l = %i flips in a byte is corrected', (length) => {
    const codec = codecOf('integer-burst')
    const outcomes = range(256).map((byte) =>
      new Trial(codec, pack(codec, 32, [byte])).read(range(length, 2)),
    )
    expect(outcomes.filter((outcome) => outcome === 'corrected')).toHaveLength(256 / 2 ** (length - 1))
    expect(outcomes).not.toContain('silent')
  })

  it('Radonjic and Vujicic, Example 1', () => {
    const codec = codecOf('integer-spotty:dataBits=8,byteBits=8,lostBits=2')
    expect(encode(codec, [147])).toEqual([147, 39])
    expect(decode(codec, [129, 39])).toEqual([Status.Corrected, [147]])
    expect(decode(codec, [147, 7])).toEqual([Status.Corrected, [147]])
  })

  it('Radonjic 2021, Example 1', () => {
    const codec = codecOf('integer-asymmetric:dataBits=25,byteBits=5')
    const data = [21, 25, 18, 6, 10]
    expect(encode(codec, data)).toEqual([...data, 18])
    expect(decode(codec, [20, 25, 18, 6, 10, 18])).toEqual([Status.Corrected, data])
  })
})

describe('all-ones bytes', () => {
  it.each([3, 8, 16, 31, 32])('of %i bits are restored, and told from zero', (b) => {
    const codec = codecOf(`integer-asymmetric:dataBits=${b},byteBits=${b}`)
    const ones = 2 ** b - 1
    for (const bit of range(b)) {
      expect(decode(codec, [ones - 2 ** bit, 0])).toEqual([Status.Corrected, [ones]])
    }
    expect(decode(codec, [ones, 0])).toEqual([Status.Clean, [ones]])
    expect(decode(codec, [ones, ones])).toEqual([Status.Detected, [ones]])
  })

  it('do not spoil a single flip, for any value of a data or check byte', () => {
    const codec = codecOf('integer-burst')
    const checks = new Set()
    for (const byte of range(256)) {
      const trial = new Trial(codec, pack(codec, 32, [255, byte, 0, 255]))
      checks.add(getField(trial.word, 32, 8))
      expect(range(40).filter((bit) => trial.read([bit]) !== 'corrected')).toEqual([])
    }
    expect(checks.size).toBe(255)
  })
})

describe('a decoder trusts just the words within its reach of a codeword', () => {
  const lostOnes = (most: number) => (written: number, read: number) =>
    (read & ~written) === 0 && (written ^ read).toString(2).replaceAll('0', '').length <= most
  const powerOfTwo = (written: number, read: number) => Math.log2(Math.abs(written - read)) % 1 === 0

  it.each([
    ['integer-burst:dataBits=7,byteBits=7', powerOfTwo],
    ['integer-burst:dataBits=8,byteBits=6,burstBits=2', powerOfTwo],
    ['integer-spotty:dataBits=6,byteBits=6,lostBits=2', lostOnes(2)],
    ['integer-asymmetric:dataBits=7,byteBits=4', lostOnes(1)],
  ])('%s', (spec, reaches) => {
    const codec = codecOf(spec)
    const expected = new Map()
    for (const value of range(2 ** codec.k)) {
      const { word } = new Trial(codec, Int32Array.of(value))
      for (const { 0: first, length } of codec.symbols) {
        const written = getField(word, first, length)
        for (const read of range(2 ** length).filter((byte) => reaches(written, byte))) {
          expected.set(word[0] ^ ((written ^ read) << first), value)
        }
      }
      expected.set(word[0], value)
    }
    const trusted = new Map()
    const data = createBits(codec.k)
    for (const word of range(2 ** codec.n)) {
      if (codec.decode(Int32Array.of(word), data) !== Status.Detected) trusted.set(word, data[0])
    }
    expect(trusted.size).toBe(expected.size)
    expect([...trusted].filter(([word, value]) => expected.get(word) !== value)).toEqual([])
  })
})

describe.each([
  'integer-burst:dataBits=37,byteBits=8,interleave=2',
  'integer-burst:dataBits=100,byteBits=9,interleave=3',
  'integer-burst:dataBits=4096,byteBits=32,burstBits=8',
  'integer-spotty:dataBits=225,byteBits=31,interleave=3',
  'integer-spotty:dataBits=2048,byteBits=32',
])('%s', (spec) => {
  const random = new Random(1)
  const allOnesAndRandom = ({ k }: Codec) => [bitsAt(k, range(k)), randomBits(k, random)]

  it('has the checksum of each lane, by exact arithmetic', () => {
    const codec = codecOf(spec)
    const { byteBits, interleave } = codec.shape
    for (const data of allOnesAndRandom(codec)) {
      const bytes = unpack(codec, codec.n, new Trial(codec, data).word)
      for (const lane of range(interleave)) {
        const own = bytes.filter((_, byte) => byte % interleave === lane).map(BigInt)
        const check = own.pop()
        const sum = own.reduce((total, byte, i) => total + BigInt(codec.coefficients[i]) * byte, 0n)
        expect(check).toBe(sum % BigInt(2 ** byteBits - 1))
      }
    }
  })

  it('corrects an error in every lane at once', () => {
    const codec = codecOf(spec)
    const { symbols, errors, shape } = codec
    for (const data of allOnesAndRandom(codec)) {
      const trial = new Trial(codec, data)
      for (const first of range(symbols.length - shape.interleave + 1)) {
        const pattern = symbols.slice(first, first + shape.interleave).flatMap((byte) => {
          if (errors.oneWay) return byte.filter((bit) => getBit(trial.word, bit)).slice(-3)
          return byte[random.below(byte.length)]
        })
        expect(trial.read(pattern)).toBe('corrected')
      }
    }
  })
})

it('promises less for bursts when a short last byte lets them reach one lane twice', () => {
  const longest = (dataBits: number) =>
    codecOf(`integer-burst:dataBits=${dataBits},interleave=2`).guarantees.at(-1)!.errors
  expect(longest(33)).toEqual({ kind: 'burst', length: 2 })
  expect(longest(34)).toEqual({ kind: 'burst', length: 3 })
})
