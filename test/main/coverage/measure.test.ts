import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { choose, range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { measureCoverage } from '@main/coverage/measure'
import { countOutcomes } from '../../shared/codes/trial'
import { expectAgreement, holds, inlineJob } from '../../support/simulate'

const measure = (request, job = {}) => measureCoverage({ threads: 1, ...request }, inlineJob(job))
const rowsOf = async (request) => (await measure(request)).rows
const HAMMING = 'hamming:k=4'

describe('exact rows', () => {
  it('follow the weights of the (7, 4) code, which miscorrects every larger error', async () => {
    const rows = await rowsOf({ code: HAMMING, flips: range(7, 1) })
    expect(
      rows.map(({ flips, exact, corrected, detected, silent }) => [
        flips,
        exact,
        corrected,
        detected,
        silent,
      ]),
    ).toEqual(
      range(7, 1).map((flips) => [flips, true, flips === 1 ? 7 : 0, 0, flips === 1 ? 0 : choose(7, flips)]),
    )
  })

  it('count right data under a flag: two flips among the seven check bits', async () => {
    expect(await rowsOf({ code: 'hsiao:k=32', flips: [2] })).toMatchObject([
      { patterns: 741, possible: 741, detected: 741, dataRight: 21 },
    ])
  })

  it('lose and repeat no pattern when they are split into shares', async () => {
    const fractions: number[] = []
    const report = ({ fraction }) => fractions.push(fraction)
    const [row] = (await measure({ code: 'hsiao:k=64', flips: [4] }, { report })).rows
    expect([row.corrected, row.detected, row.silent]).toEqual(
      countOutcomes(createCode('hsiao:k=64').codec, 4),
    )
    expect(fractions.length).toBeGreaterThan(1)
    expect(fractions.at(-1)).toBe(1)
  })

  it('hold as many patterns as each kind has', async () => {
    const counts = async (request) => (await rowsOf(request)).map(({ patterns }) => patterns)
    expect(await counts({ code: HAMMING, burst: [1, 2, 4], clusters: [3] })).toEqual([7, 6, 4 * 4, 5])
    // A grid of 8 × 8: pairs across, down, and along both diagonals.
    expect(await counts({ code: 'pcosa', clusters: [2] })).toEqual([2 * 56 + 2 * 49])
    expect(await counts({ code: 'pcosa', flips: [4], patch: { rows: 2, columns: 2 } })).toEqual([49])
    const { n } = createCode('s4ed:k=64').codec
    expect(await counts({ code: 's4ed:k=64', symbols: [1] })).toEqual([(n / 4) * 15])
  })
})

describe('sampled rows', () => {
  const request = { code: 'hsiao:k=64', flips: [3], samples: 40_000 }

  it('agree with the exact row', async () => {
    const [[sampled], [exact]] = [await rowsOf(request), await rowsOf({ ...request, samples: undefined })]
    expect(sampled).toMatchObject({ exact: false, patterns: 40_000, possible: 59_640 })
    expectAgreement(sampled.shares.silent, exact.silent / exact.patterns)
  })

  it('depend on the seed, and not on the threads or the other rows', async () => {
    const [row] = await rowsOf(request)
    expect((await rowsOf({ ...request, flips: [1, 3], threads: 3 }))[1]).toEqual(row)
    expect((await rowsOf({ ...request, seed: 2 }))[0].silent).not.toBe(row.silent)
  })

  it('are all that a code gets whose outcome depends on the data', async () => {
    const { rows, notes } = await measure({ code: 'integer-burst', flips: [1], samples: 500 })
    expect(rows).toMatchObject([{ exact: false, patterns: 500 }])
    expect(notes[0]).toMatch(/depends on the data/)
  })

  it('flip only ones when errors are one-way', async () => {
    // Of the 15 words of the (7, 4) code that hold a one, only one holds five.
    const { rows } = await measure({ code: HAMMING, flips: [1, 5], burst: [1], oneWay: true, samples: 300 })
    expect(rows.map(({ corrected, possible }) => [corrected, possible])).toEqual([
      [300, null],
      [0, null],
      [300, null],
    ])
    const [row] = await rowsOf({ code: 'none:k=8', ber: [0.2], oneWay: true, samples: 5000 })
    expectAgreement(row.decodedBer, 0.1)
  })

  it('flag erasures with the given chances', async () => {
    const pairs = async (pErr, pCorr) =>
      (await rowsOf({ code: 'erasure:k=32', flips: [2], erasures: { pErr, pCorr }, samples: 20_000 }))[0]
    expect(await pairs(1, 0)).toMatchObject({ exact: true, corrected: 741 })
    expect(await pairs(0, 0)).toMatchObject({ exact: true, corrected: 0 })
    // Without false flags, a pair is corrected when either of its bits is flagged.
    expectAgreement((await pairs(0.5, 0)).shares.corrected, 0.75)
    expect((await pairs(0.5, 0.1)).shares.corrected.high).toBeLessThan(0.7)
  })
})

describe('the decoded bit error rate', () => {
  const p = 0.05
  // The wrong bits that the (7, 4) code leaves after w flips, summed over all patterns, from its weights.
  const wrong = [0, 0, 21 * 3, 7 * 3 + 28 * 4, 7 * 4 + 28 * 3, 21 * 4, 7 * 7, 7]
  const expected = wrong.reduce((sum, bits, w) => sum + (bits / 7) * p ** w * (1 - p) ** (7 - w), 0)

  it('has an interval that holds the true rate about 95 times in 100', async () => {
    let held = 0
    for (let seed = 0; seed < 200; seed++) {
      const [row] = await rowsOf({ code: HAMMING, ber: [p], samples: 1500, seed })
      held += Number(holds(row.decodedBer, expected))
    }
    expect(held).toBeGreaterThanOrEqual(180)
    expect(held).toBeLessThan(200)
  })

  it('is a bound when no wrong bit is seen, and certain at a raw rate of 1', async () => {
    const rows = await rowsOf({ code: HAMMING, ber: [0, 1], samples: 100 })
    expect(rows.map(({ decodedBer }) => decodedBer)).toMatchObject([
      { value: 0, bound: 'upper' },
      { value: 1 },
    ])
  })
})

it.each([
  [{ flips: [8] }, /from 1 to 7, not 8/],
  [{ symbols: [1] }, /not made of symbols/],
  [{ ber: [2] }, /from 0 to 1/],
  [{ samples: 0 }, /samples/],
  [{ erasures: { pErr: -1, pCorr: 0 } }, /P_err/],
  [{ flips: [3], patch: { rows: 1, columns: 2 } }, /no pattern of 3 flips within that patch/],
  [{ burst: [2], patch: { rows: 1, columns: 2 } }, /confines flips only/],
  [{ code: 'none:k=64', flips: [64], oneWay: true }, /Too few words/],
])('refuses %j', async (request, message) => {
  const error = await measure({ code: HAMMING, ...request }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(InputError)
  expect(error.message).toMatch(message)
})

it('stops when it is cancelled', async () => {
  const controller = new AbortController()
  const job = { signal: controller.signal, report: () => controller.abort() }
  await expect(measure({ code: HAMMING, ber: [0.01], samples: 1e12 }, job)).rejects.toMatchObject({
    name: 'AbortError',
  })
})
