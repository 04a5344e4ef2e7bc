import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { daecMatrix } from '@shared/codes/families/daec/matrices'
import { hsiaoMatrix } from '@shared/codes/families/hsiao/matrix'
import { formatColumns } from '@shared/codes/linear/columns-text'
import type { SyndromeCodec } from '@shared/codes/linear/syndrome-codec'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

const HAMMING = 'fuec:columns=3.5.6.7.1.2.4'
const flips = (promise: string, count: number) => ({ promise, errors: { kind: 'flips', count } })

describe('the (17,12) code', () => {
  const codec = createCode('fuec').codec as SyndromeCodec
  const trial = new Trial(codec, randomBits(12, new Random(1)))
  const pairsFrom = (first: number, count: number) => range(count, first).map((bit) => [bit, bit + 1])

  it('encodes by equation 4', () => {
    const sums = [
      [0, 2, 5, 8, 9, 10, 11],
      [1, 3, 6, 8, 9],
      [2, 4, 6, 7, 8, 10],
      [0, 3, 4, 6, 9, 11],
      [1, 4, 5, 7, 10, 11],
    ]
    for (const bit of range(12)) {
      const checks = range(5, 12).filter((check) => sums[check - 12].includes(bit))
      expect(setPositions(new Trial(codec, bitsAt(12, [bit])).word)).toEqual([bit, ...checks])
    }
  })

  it('corrects the errors of table 1, and no others', () => {
    const patterns = [...range(17).map((bit) => [bit]), ...pairsFrom(0, 7)]
    expect(codec.correctable).toEqual(patterns)
    for (const pattern of patterns) expect(trial.read(pattern)).toBe('corrected')
  })

  it('detects the errors of table 2', () => {
    const patterns = [[0, 2], [0, 3], [1, 3], [0, 1, 2], [1, 2, 3], ...pairsFrom(7, 9)]
    for (const pattern of patterns) expect(trial.read(pattern)).toBe('detected')
  })

  it('acts on each syndrome as table 3 says, with 10111 as bits 1 and 2', () => {
    const table = `- 12 13 D 14 2 D 8  15 0 3 9 D 4,5 6 2,3  16 5 1 D 7 10 3,4 1,2  D 11 6,7 0,1 4 D D 5,6`
    const zero = new Trial(codec)
    table.split(/ +/).forEach((entry, syndrome) => {
      const outcome = zero.read(setPositions(Int32Array.of(syndrome << 12)))
      expect(outcome === 'detected').toBe(entry === 'D')
      const bits = entry.split(',').map(Number)
      expect(setPositions(zero.decoded)).toEqual(bits.filter((bit) => bit < 12))
    })
  })

  it('warns of the pairs that the real decoder gets wrong', () => {
    const [, , silent] = countOutcomes(codec, 2)
    expect(codec.cautions).toEqual([`Of the 136 pairs of flipped bits, ${silent} corrupt the data silently.`])
  })
})

describe("a user's matrix", () => {
  it.each(['burst2', 'flips1+shape11', 'burst2@0-20+burst2@20-38'])('makes a DAEC code by %s', (correct) => {
    const { codec } = createCode(`fuec:columns=${formatColumns(daecMatrix(32).columns)},correct=${correct}`)
    expect(countOutcomes(codec, 2)).toEqual([38, 300, 403])
    expect(codec.guarantees[0]).toEqual(flips('corrects', 1))
  })

  it('declares what holds for flips anywhere, unasked', () => {
    const spec = `fuec:columns=${formatColumns(hsiaoMatrix(32).columns)}`
    expect(createCode(spec).codec.guarantees).toEqual([flips('corrects', 1), flips('detects', 2)])
    expect(createCode(`${spec},correct=none`).codec.guarantees).toEqual([flips('detects', 3)])
  })

  it('keeps the check bits at the columns of weight one', () => {
    expect(createCode('fuec:columns=1.2.3.4.5.6.7').codec.dataPositions).toEqual([2, 4, 5, 6])
  })

  it('need not be systematic', () => {
    const columns = range(8, 8)
    const { codec } = createCode(`fuec:columns=${formatColumns(columns)},detect=flips2`)
    for (const data of range(16)) {
      const { word } = new Trial(codec, Int32Array.of(data))
      expect(setPositions(word).reduce((sum, bit) => sum ^ columns[bit], 0)).toBe(0)
    }
    expect([...countOutcomes(codec, 1), ...countOutcomes(codec, 2)]).toEqual([8, 0, 0, 0, 28, 0])
  })

  it('may have 32 rows', () => {
    const repetition = formatColumns([-1, ...range(32).map((row) => 1 << row)])
    const { codec } = createCode(`fuec:columns=${repetition},correct=flips2`)
    expect(countOutcomes(codec, 2)).toEqual([528, 0, 0])
    expect(() => createCode(`fuec:columns=${repetition},correct=flips16`)).toThrow(
      /more than 100000 error patterns.*correct=flips4,/,
    )
  })

  it('has one canonical spec', () => {
    expect(createCode('FUEC: correct = Flips 1, columns = 0B . 0d.E.7.1.2.4.8').spec).toBe(
      'fuec:columns=b.d.e.7.1.2.4.8,correct=flips1',
    )
  })

  it.each([
    [`${HAMMING},correct=burst2`, /bits 0 and 1 cannot be corrected.* bit 2,/, 'correct=burst1,detect=none'],
    [`${HAMMING},detect=flips2`, /bits 0 and 1 cannot be detected.* bit 2,/, 'correct=flips1,detect=flips1'],
    [
      `${HAMMING},correct=none,detect=flips3`,
      /bits 0, 1 and 2 .* syndrome is zero/,
      'correct=none,detect=flips2',
    ],
    ['fuec:columns=3.3.1.2', /bit 1 cannot be corrected.* bit 0,/, 'correct=none,detect=none'],
  ])('is refused with the patterns that clash: %s', (spec, clash, sets) => {
    const nearest = `${spec.split(',')[0]},${sets}`
    expect(() => createCode(spec)).toThrow(clash)
    expect(() => createCode(spec)).toThrow(`The nearest is ${nearest}.`)
    expect(createCode(nearest).spec).toBe(nearest)
  })

  it.each([
    ['', 'is not hexadecimal'],
    ['3.x.1.2', 'Column 1 of the matrix, "x"'],
    ['3 5.1.2.4', 'is not hexadecimal'],
    ['100000000.1', 'more than 32 rows'],
    ['0.0', 'all zeros'],
    ['1.2.4', 'no data bits'],
    ['3.3.4.7', 'Row 1 of the matrix'],
    [Array(1025).fill(1).join('.'), 'at most 1024'],
  ])('is refused when malformed (%#)', (columns, message) => {
    expect(() => createCode(`fuec:columns=${columns}`)).toThrow(InputError)
    expect(() => createCode(`fuec:columns=${columns}`)).toThrow(message)
  })
})

describe('the (72,64) codes', () => {
  const subsets = (first: number, length: number) =>
    range(2 ** length - 1, 1).map((mask) => range(length, first).filter((bit) => (mask >> (bit - first)) & 1))
  const random = (weight: number) => subsets(0, 7).filter(({ length }) => length === weight)
  const bursts = (length: number, first: number, last: number) =>
    range(last - first - length + 2, first).flatMap((at) =>
      subsets(at, length).filter((bits) => bits[0] === at && bits.at(-1) === at + length - 1),
    )
  const common = [...bursts(1, 0, 71), ...random(2), ...random(3), ...bursts(4, 0, 6)]

  it.each([
    ['two-areas', [...common, ...bursts(2, 0, 71)]],
    ['three-areas', [...common, ...bursts(5, 0, 6), ...bursts(2, 7, 26), ...bursts(3, 7, 26)]],
  ])('%s corrects the set E₊ of section 4, and no more', (preset, patterns) => {
    const codec = createCode(`fuec:preset=${preset}`).codec as SyndromeCodec
    expect(codec).toMatchObject({ n: 72, dataPositions: range(64) })
    expect(new Set(codec.correctable.map(String))).toEqual(new Set(patterns.map(String)))
  })

  it('take no columns', () => {
    expect(() => createCode('fuec:preset=two-areas,columns=3.1.2')).toThrow('not both')
  })
})
