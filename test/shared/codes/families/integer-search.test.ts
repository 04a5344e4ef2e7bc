import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { burstErrors, type ByteErrors, spottyErrors } from '@shared/codes/families/integer/byte-errors'
import { CorrectionTable } from '@shared/codes/families/integer/correction-table'
import { CHECK_COEFFICIENT, findCoefficients } from '@shared/codes/families/integer/search'
import * as printed from './integer-tables'

const findAll = (errors: ByteErrors) => findCoefficients(errors, Infinity)

describe('the search for coefficients', () => {
  it.each([
    [3, [0, 1, 6, 8, 13, 27, 85, 99]],
    [4, [0, 0, 2, 3, 7, 17, 38, 58]],
  ])('finds as many as Radonjic 2020, Table I, for bursts of %i', (length, counts) => {
    expect(range(8, 6).map((b) => findAll(burstErrors(b, length)).length)).toEqual(counts)
  })

  // For bursts of 4 the table prints 142 and 72 at b = 8 and 9, with which its three sets do not add up to 2^b − 2.
  it.each([
    [3, 7, [56, 104, 244, 504, 964, 1758, 4252]],
    [4, 8, [254 - 48 - 66, 510 - 72 - 186, 574, 1284, 2376, 5176]],
  ])('gives bursts of %i as many syndromes as that table', (length, narrowest, counts) => {
    const found = range(14 - narrowest, narrowest).map((b) => {
      const modulus = 2 ** b - 1
      const syndromes = new Set()
      for (const coefficient of [1, ...findAll(burstErrors(b, length))]) {
        for (let odd = 3; odd < 2 ** length; odd += 2) {
          for (let change = odd; change < modulus; change *= 2) {
            const syndrome = (coefficient * change) % modulus
            syndromes.add(syndrome).add(modulus - syndrome)
          }
        }
      }
      return syndromes.size
    })
    expect(found).toEqual(counts)
  })

  it.each([
    [1, [2, 8, 29, 98, 334, 1160, 4079]],
    [2, [0, 1, 1, 5, 8, 17, 29]],
    [3, [0, 0, 1, 1, 1, 5, 14]],
  ])('finds as many as Radonjic and Vujicic, Table I, for %i lost bits', (lost, counts) => {
    expect([4, 6, 8, 10, 12, 14, 16].map((b) => findAll(spottyErrors(b, lost)).length)).toEqual(counts)
  })

  it('finds as many as Radonjic 2021, Table 1', () => {
    const counts = range(10, 3).map((b) => findAll(spottyErrors(b, 1)).length)
    expect(counts).toEqual([1, 2, 5, 8, 17, 29, 55, 98, 185, 334])
  })

  it.each([
    ['bursts of 3', printed.BURST_3, (b: number) => findAll(burstErrors(b, 3))],
    ['bursts of 4', printed.BURST_4, (b: number) => findAll(burstErrors(b, 4))],
    ['3 lost bits', printed.SPOTTY_3, (b: number) => findCoefficients(spottyErrors(b, 3), 64)],
    ['1 lost bit', printed.ASYMMETRIC, (b: number) => findAll(spottyErrors(b, 1))],
  ])('finds the published ones for %s', (_, table, find) => {
    expect(Object.fromEntries(Object.keys(table).map((b) => [b, find(Number(b))]))).toEqual(table)
  })
})

describe('the syndrome table', () => {
  it.each([
    ['(40,32)', burstErrors(8, 3), 4, printed.BURST_SYNDROMES],
    ['(16,8)', spottyErrors(8, 2), 1, printed.SPOTTY_SYNDROMES],
    ['(30,25)', spottyErrors(5, 1), 5, printed.ASYMMETRIC_SYNDROMES],
  ])('of the %s code is the published one', (_, errors, dataBytes, triples) => {
    const { modulus } = errors.ring
    const table = new CorrectionTable(errors, [...findCoefficients(errors, dataBytes), CHECK_COEFFICIENT])
    const ours = range(modulus - 1, 1).flatMap((syndrome) =>
      table.find(syndrome) ? [syndrome, table.place + 1, (table.amount + modulus) % modulus] : [],
    )
    expect(ours).toEqual(triples)
  })
})

describe('sizes', () => {
  it.each([
    [3, [8, 8, 8, 9, 10, 11, 12]],
    [4, [8, 8, 10, 10, 11, 12, 13]],
  ])('need the check bits of Radonjic 2020, Table V, for bursts of %i', (length, checkBits) => {
    for (const [i, k] of [8, 16, 32, 64, 128, 256, 512].entries()) {
      const spec = (b: number) => `integer-burst:dataBits=${k},byteBits=${b},burstBits=${length}`
      expect(() => createCode(spec(3))).toThrow(`The nearest is ${spec(checkBits[i])}.`)
      expect(createCode(spec(checkBits[i])).codec).toMatchObject({ n: k + checkBits[i], k })
    }
  })

  it.each([
    ['integer-burst:dataBits=64', 'only 48 data bits', 'integer-burst:dataBits=64,byteBits=9,burstBits=3'],
    ['integer-burst:byteBits=6', 'no data', 'integer-burst:dataBits=32,byteBits=8,burstBits=3'],
    ['integer-asymmetric:interleave=5', 'is 4', 'integer-asymmetric:dataBits=32,byteBits=8,interleave=4'],
  ])('%s is refused', (spec, reason, nearest) => {
    expect(() => createCode(spec)).toThrow(`${reason}. The nearest is ${nearest}.`)
    expect(createCode(nearest).spec).toBe(nearest)
  })

  it('have no k, which could be bits or bytes', () => {
    expect(() => createCode('integer-burst:k=4')).toThrow('It takes dataBits, byteBits, burstBits')
  })

  it.each(['integer-burst:burstBits=8', 'integer-spotty:lostBits=3'])('reach their limits in %s', (spec) => {
    expect(createCode(`${spec},dataBits=4096,byteBits=32`).codec.n).toBe(4128)
  })
})
