import { expect, it } from 'vitest'
import { paretoFront } from '@shared/base/math/pareto'
import { parseScenario } from '@shared/scenario/parse'
import { swapCode } from '@shared/scenario/swap-code'
import { placeOnFront } from '@shared/studies/codes/front'
import { tradeoffPlot } from '@shared/studies/codes/tradeoff-plots'
import { NEVER } from '@main/simulation/model/findings'
import { compareCodes } from '@main/studies/codes/comparison'
import { expectAgreement, inlineJob, sourceOf } from '../../support/simulate'

const mission = (memory, code = 'hsiao:k=32') =>
  sourceOf({
    mission: { duration: '100 h' },
    memory,
    code,
    scrub: 'none',
    part: { upsetRate: '1e-6 /bit/h' },
  })
const memoryWith = (source, code) => parseScenario(swapCode(source, code)).memory
const module = { technology: 'dram', devices: 18, deviceWidth: 4, banks: 2, rows: 16, columns: 16 }

it('keeps the usable capacity, however the memory is sized', () => {
  expect(memoryWith(mission({ words: 100 }), 'hsiao:k=8').words).toBe(400)
  expect(memoryWith(mission({ words: 101 }), 'hsiao:k=64').words).toBe(51)
  expect(memoryWith(mission({ capacity: '1 KiB' }), 'hsiao:k=64').words).toBe(128)
  // 2 banks × 16 rows × 16 columns × 64 data bits make 128 words of 256.
  expect(memoryWith(mission(module, 'hsiao:k=64'), 'rs:n=40,k=32,m=8')).toMatchObject({
    devices: 20,
    words: 128,
  })
  expect(memoryWith(mission({ words: 8, placement: 'tile' }, 'lpc'), 'hsiao:k=16').placement).toBe('row')
})

it('works on no more threads than it is given, and keeps their number out of the result', async () => {
  const job = inlineJob()
  let [running, most] = [0, 0]
  const runner: typeof job.runner = (...call) => {
    most = Math.max(most, ++running)
    return job.runner(...call).finally(() => running--)
  }
  const request = { codes: ['hamming:k=4'], scenario: mission({ words: 10 }), threads: 1 }
  const { options } = await compareCodes(request, { ...job, runner })
  expect([most, options]).toEqual([1, { engine: 'auto', precision: 0.05, seed: 1 }])
  await expect(compareCodes({ ...request, threads: 0 }, job)).rejects.toThrow('The number of threads')
})

it('gives the coverage and the chance of failure that formulas give', async () => {
  const request = { codes: ['none:k=8', 'hamming:k=4'], scenario: mission({ words: 10 }) }
  const [none, hamming] = (await compareCodes(request, inlineJob())).codes
  // A perfect code corrects every single flip, and miscorrects all C(7, 2) pairs.
  expect(hamming.coverage.slice(0, 2)).toMatchObject([
    { corrected: 7, exact: true },
    { silent: 21, exact: true },
  ])
  expectAgreement(none.mission.failure, 1 - Math.exp(-320 * 1e-4))
  expectAgreement(none.mission.mttfHours, 1 / 320e-6)
  expectAgreement(hamming.mission.failure, 80 * 21 * 1e-4 ** 2)
})

it('says why a code does not fit, and still gives its coverage', async () => {
  const request = { codes: ['hamming:k=64'], scenario: mission(module, 'hsiao:k=64') }
  const [code] = (await compareCodes(request, inlineJob())).codes
  expect(code.misfit).toContain('17.75 x4 devices')
  expect(code.mission).toBeUndefined()
  expect(code.coverage[0].corrected).toBe(71)
})

it('refuses a bad request', async () => {
  await expect(compareCodes({ codes: [] }, inlineJob())).rejects.toThrow('at least one code')
  const request = { codes: ['lpc'], scenario: { text: '' } }
  await expect(compareCodes(request, inlineJob())).rejects.toThrow('empty')
})

it('keeps ties on the Pareto front, and drops what is beaten', () => {
  const points = [
    [3, 9],
    [1, 2],
    [1, 1],
    [2, 2],
    [3, 9],
    [4, 8],
  ]
  expect(
    paretoFront(
      points,
      ([cost]) => cost,
      ([, gain]) => gain,
    ),
  ).toEqual([
    [1, 2],
    [3, 9],
    [3, 9],
  ])
})

it('leaves a place on the front open while intervals overlap, or a bound may reach it', () => {
  const codes = [
    [1, 9, 11],
    [2, 10, 12],
    [3, 2, 3],
    [4, 5, null],
  ].map(([overhead, low, high]) => ({ overhead, mission: { mttfHours: { low, high }, sdc: NEVER } }))
  expect(codes.map((code) => placeOnFront(code, codes))).toEqual(['on', 'perhaps', 'off', 'perhaps'])
})

it('counts SDC on the front, and keeps off it a code that misses a target', () => {
  const places = (...verdicts) => {
    const codes = [
      [1, 10, 1e-3],
      [2, 9, 1e-9],
      [3, 8, 1e-6],
    ].map(([overhead, mttf, sdc], at) => ({
      overhead,
      mission: {
        mttfHours: { low: mttf, high: mttf },
        sdc: { low: sdc, high: sdc },
        target: { verdict: verdicts[at] },
      },
    }))
    return codes.map((code) => placeOnFront(code, codes))
  }
  expect(places('met', 'met', 'met')).toEqual(['on', 'on', 'off'])
  expect(places('missed', 'met', 'met')).toEqual(['off', 'on', 'off'])
  expect(places('missed', 'undecided', 'met')).toEqual(['off', 'perhaps', 'perhaps'])
})

it('plots a bound as a bound', () => {
  const mttfHours = { value: 50, low: 50, high: null, bound: 'lower' }
  const [series] = tradeoffPlot([{ spec: 'lpc', overhead: 2, mission: { mttfHours, sdc: NEVER } }]).series
  expect(series.points).toMatchObject([{ x: 200, y: 50, bound: 'lower' }])
})
