import { describe, expect, it } from 'vitest'
import { getBit, popCount, weight } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { PAIRINGS } from '@shared/codes/families/linear-sum/bit-rule'
import type { LinearSumCodec } from '@shared/codes/families/linear-sum/linear-sum-codec'
import { bitsAt, countOutcomes, Trial } from '../trial'

const codecOf = (settings: string) => createCode(`linear-sum:${settings}`).codec as LinearSumCodec

/** The codeword bits in the row and the column of a data bit. */
function crossOf({ grid: { cells, columns } }: LinearSumCodec, bit: number) {
  const rowOf = (other: number) => Math.floor(cells[other] / columns)
  return range(cells.length).filter(
    (other) => rowOf(other) === rowOf(bit) || cells[other] % columns === cells[bit] % columns,
  )
}

/** Fuja, Heegard and Goodman, Table I, for 2⁴, 2⁶, … 2¹⁴ data bits. */
const TABLE_I = {
  'sed-sed': {
    rates: [0.667, 0.8, 0.889, 0.941, 0.97, 0.985],
    rowBits: [4, 8, 16, 32, 64, 128],
    syndromeXors: [8, 16, 32, 64, 128, 256],
  },
  'sec-sec': {
    rates: [0.4, 0.5, 0.615, 0.727, 0.821, 0.889],
    rowBits: [4, 8, 16, 32, 64, 128],
    syndromeXors: [18, 36, 76, 162, 358, 800],
  },
  'secded-sed': {
    rates: [0.471, 0.615, 0.744, 0.842, 0.908, 0.95],
    rowBits: [8, 16, 32, 64, 128, 512],
    syndromeXors: [26, 52, 104, 224, 504, 2262],
  },
  'secded-secded': {
    rates: [0.333, 0.444, 0.571, 0.696, 0.8, 0.877],
    rowBits: [4, 8, 16, 32, 64, 128],
    syndromeXors: [24, 48, 96, 192, 416, 944],
  },
}
const TOLERATED = { 'sed-sed': 1, 'sec-sec': 2, 'secded-sed': 2, 'secded-secded': 3 }

describe.each(PAIRINGS)('linear-sum %s', (pairing) => {
  const tolerated = TOLERATED[pairing]

  it('has the rates, shapes and syndrome gates of Table I', () => {
    const codecs = [4, 6, 8, 10, 12, 14].map((power) => codecOf(`k=${2 ** power},pairing=${pairing}`))
    expect({
      rates: codecs.map(({ n, k }) => Number((k / n).toFixed(3))),
      rowBits: codecs.map(({ shape }) => shape.columns),
      syndromeXors: codecs.map(({ rowMatrix, columnMatrix }) =>
        [rowMatrix, columnMatrix]
          .flatMap(({ columns, checkPositions }) => [...columns.map(popCount), -checkPositions.length])
          .reduce((sum, ones) => sum + ones),
      ),
    }).toEqual(TABLE_I[pairing])
  })

  it.each(['k=64', 'k=1', 'k=15,rows=5', 'k=7,rows=1'])('corrects all that it tolerates at %s', (size) => {
    const codec = codecOf(`${size},pairing=${pairing}`)
    for (const flips of range(tolerated, 1))
      expect(countOutcomes(codec, flips)).toEqual([choose(codec.n, flips), 0, 0])
  })

  it('has the distance of Lemma 2.1', () => {
    const codec = codecOf(`k=12,pairing=${pairing}`)
    const weights = range(2 ** 12 - 1, 1).map((data) => weight(new Trial(codec, Int32Array.of(data)).word))
    expect(Math.min(...weights)).toBe(2 * tolerated + 1)
  })

  it('decodes a bit from its row and column alone', () => {
    const codec = codecOf(`k=32,pairing=${pairing}`)
    const trial = new Trial(codec)
    const random = new Random(1)
    for (let i = 0; i < 1000; i++) {
      const bit = random.below(codec.k)
      const cross = crossOf(codec, bit)
      const errors = range(codec.n).filter(() => random.uniform() < 0.15)
      const [alone, withOthers] = [errors.filter((other) => cross.includes(other)), errors].map((pattern) => {
        trial.read(pattern)
        return getBit(trial.decoded, bit)
      })
      expect(withOthers).toBe(alone)
    }
  })

  it('flags exactly the results that need too many errors in a row and column', () => {
    const codec = codecOf(`k=32,pairing=${pairing}`)
    const crosses = range(codec.k).map((bit) => crossOf(codec, bit))
    const trial = new Trial(codec)
    const random = new Random(2)
    const outcomes = range(1000).map(() => {
      const errors = range(codec.n).filter(() => random.uniform() < 0.06)
      const outcome = trial.read(errors)
      const [read, guess] = [bitsAt(codec.n, errors), new Trial(codec, trial.decoded).word]
      const worst = Math.max(
        ...crosses.map((cross) => cross.filter((bit) => getBit(read, bit) !== getBit(guess, bit)).length),
      )
      expect(outcome === 'detected').toBe(worst > tolerated)
      return outcome
    })
    expect(outcomes).toEqual(expect.arrayContaining(['corrected', 'detected']))
  })
})

describe('linear-sum', () => {
  it('corrects a whole diagonal, which puts two errors in any row and column', () => {
    const diagonal = range(8).map((i) => 9 * i)
    expect(new Trial(codecOf('k=64,pairing=sec-sec')).read(diagonal)).toBe('corrected')
  })

  it('misses two errors in a row under plain parity, as it warns', () => {
    expect(new Trial(codecOf('k=64,pairing=sed-sed')).read([0, 1])).toBe('silent')
  })

  it('has both best shapes of 4096 bits', () => {
    expect([16, 32].map((rows) => codecOf(`k=4096,rows=${rows}`).n)).toEqual([4096 + 416, 4096 + 416])
  })

  it.each([
    ['k=32,rows=5', 'k=32,pairing=secded-sed,rows=4'],
    ['k=2048,rows=1', 'k=2048,pairing=secded-sed,rows=4'],
    ['k=521', 'k=522,pairing=secded-sed'],
  ])('refuses %s, and names the nearest', (settings, nearest) => {
    expect(() => codecOf(settings)).toThrow(`The nearest is linear-sum:${nearest}.`)
    expect(codecOf(nearest).n).toBeGreaterThan(32)
  })
})
