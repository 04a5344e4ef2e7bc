import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { expectAgreement, holds, modelOf, reference, simulate } from '../../../support/simulate'
import { chainFailure, failureOf, N, perHour, sum, tenHours, windowHazard, WORDS } from '../formulas'
import { tabulate } from './support'

const hard = JSON.parse(
  readFileSync(new URL('../../../fixtures/scenarios/hard/expected.json', import.meta.url)),
)
const RATE = 1e-6
const upsets = { upsetRate: perHour(RATE) }

describe('the integral over time is good to its stated error', () => {
  /** The mean number of toggles of a cell in a span, under a storm of 40 times the rate from 3.3 h to 3.5 h. */
  const stormy = (from, to) => RATE * (to - from + 39 * Math.max(0, Math.min(to, 3.5) - Math.max(from, 3.3)))
  const events = [{ name: 'storm', start: '3.3 h', duration: '0.2 h', factor: 40 }]
  /** The same under a cycle whose last 0.1 h in every 0.7 h has 20 times the rate. */
  const cycled = (time) =>
    RATE * (time + 19 * (0.1 * Math.floor(time / 0.7) + Math.max(0, (time % 0.7) - 0.6)))
  const cycle = [
    { name: 'calm', duration: '0.6 h', factor: 1 },
    { name: 'pass', duration: '0.1 h', factor: 20 },
  ]
  /** Over 500 words, each with its own place in the sweep. */
  const swept = (period, pass, mean) =>
    (WORDS / 500) *
    sum(
      range(500).flatMap((word) =>
        range(Math.ceil(10 / period) + 1).map((round) => {
          const at = (index) => Math.min(10, Math.max(0, index * period + (pass * (word + 0.5)) / 500))
          return windowHazard(mean(at(round - 1), at(round)))
        }),
      ),
    )

  it.each([
    [0.05, 0.05],
    [0.9, 0.9],
    [0.9, 0.3],
    [0.9, 0],
    [4, 4],
    [25, 25],
  ])('under a period of %d h and a pass of %d h', async (period, pass) => {
    const scrub = { period: `${period} h`, pass: `${pass} h` }
    for (const [environment, mean] of [
      [{ events }, stormy],
      [{ cycle }, (from, to) => cycled(to) - cycled(from)],
    ]) {
      const { failure } = await tabulate(modelOf(tenHours({ scrub, environment, part: upsets })))
      // Past 12 cycles in a window, the interval also allows for their ripple.
      expect(failure.high / failure.low).toBeLessThan(period < 12 * 0.7 ? 1.01 : 1.02)
      expect(holds(failure, failureOf(swept(period, pass, mean)))).toBe(true)
    }
  })

  it.each([10, 117])('under a period that holds many cycles, %d times as short', async (times) => {
    const fine = cycle.map((step) => ({ ...step, duration: `${parseFloat(step.duration) / times} h` }))
    const scenario = tenHours({ scrub: { period: '1.43 h' }, environment: { cycle: fine }, part: upsets })
    const { failure } = await tabulate(modelOf(scenario))
    expect(failure.high / failure.low).toBeLessThan(1.02)
    expect(
      holds(
        failure,
        failureOf(swept(1.43, 1.43, (from, to) => (cycled(times * to) - cycled(times * from)) / times)),
      ),
    ).toBe(true)
  })

  it.each([
    [{ reads: 2, writes: 0 }, { reads: 2 }],
    [
      { reads: 0.5, writes: 3 },
      { reads: 0.5, writes: 3 },
    ],
    [{ reads: 30, writes: 0, writeBack: true }, { mending: 30 }],
  ])('under the workload %o', async ({ reads, writes, writeBack }, rates) => {
    const workload = { reads: `${reads * WORDS} /h`, writes: `${writes * WORDS} /h`, writeBack }
    const { failure } = await tabulate(modelOf(tenHours({ scrub: 'none', workload, part: upsets })))
    expect(holds(failure, chainFailure({ upsets: RATE, ...rates }))).toBe(true)
  })
})

it('draws the curve of a steady mission without a wiggle', async () => {
  const { curve } = await simulate(reference('leo-anomaly'))
  const hazards = curve.map(({ failure }) => -Math.log1p(-failure.value))
  const gains = range(97, 2).map((step) => hazards[step + 1] - hazards[step])
  expect(Math.max(...gains) / Math.min(...gains)).toBeLessThan(1 + 1e-6)
})

it('gives the same figures whatever ran before, and decodes nothing anew for another rate or period', async () => {
  const mission = (period, rate) => ({
    ...reference('interleaved-pairs'),
    code: 'hsiao:k=24',
    scrub: { period },
    part: { ...reference('interleaved-pairs').part, upsetRate: `${rate} /bit/day` },
  })
  const first = await tabulate(modelOf(mission('1 h', 1e-7)), { seed: 77 })
  await tabulate(modelOf(mission('1 day', 1e-8)), { seed: 77, precision: 0.01 })
  expect(await tabulate(modelOf(mission('1 h', 1e-7)), { seed: 77 })).toEqual(first)

  const other = modelOf(mission('7 min', 3e-7))
  expect((await tabulate(other, { seed: 77 })).failure.value).toBeGreaterThan(0)
  expect(other.reader.reads).toBe(0)
})

it.each(['writes-only', 'nand-wear'])('resolves %s', async (name) => {
  const result = await simulate(reference(`hard/${name}`))
  for (const [figure, value] of Object.entries(hard[name])) {
    expect(result[figure].high / result[figure].low).toBeLessThan(1.11)
    expectAgreement(result[figure], value)
  }
})

describe('a mission that is certain to fail says so, with its MTTF', () => {
  it('of a huge memory', async () => {
    const { failure, mttfHours, notes } = await simulate(reference('hard/huge-memory'))
    expect(failure.low).toBeGreaterThan(0.999999)
    expect(notes[0]).toMatch(/^Failure is as good as certain. The memory lasts 18\.\d min/)
    // Up to the first period, a share t / T of the words has been scrubbed, at a time that is even over the past.
    const hazard = (time) => 2 ** 40 * 741 * (2.5e-6 / 24) ** 2 * (time ** 2 - time ** 3 / (3 * 1.5))
    expectAgreement(mttfHours, sum(range(1500).map((step) => Math.exp(-hazard((step + 0.5) / 1000)))) / 1000)
  })

  it('of a hot one', async () => {
    const { failure, sdc, mttfHours } = await simulate(reference('hard/hot'))
    expect(failure.low).toBeGreaterThan(0.999999)
    // The read finds a random word, and 40 of the 128 syndromes pass. A third flip undoes one of a pair 2 times in 39.
    expectAgreement(sdc, 40 / 128)
    expect(mttfHours.value * 3600 * Math.sqrt(12000 * 741 * (1 - 2 / N))).toBeCloseTo(
      Math.sqrt(Math.PI) / 2,
      1,
    )
  })
})

it('takes the SDC of a long code from its weights, and says so', async () => {
  const { sdc, failure, notes } = await simulate(
    tenHours({ code: 'bch:k=4096,t=6', part: { upsetRate: perHour(1e-7) } }),
  )
  // Seven flips of 4174 are miscorrected if six more make one of the 2^-78 of all words that are codewords.
  const six = range(6).reduce((ways, index) => (ways * (4174 - 7 - index)) / (index + 1), 1)
  expectAgreement(sdc, (failure.value * six) / 2 ** 78)
  expect(sdc.high / sdc.low).toBeLessThan(1.6)
  expect(notes.join()).toMatch(/weight distribution/)
})
