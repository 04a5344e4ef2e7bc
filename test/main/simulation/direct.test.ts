import { describe, expect, it } from 'vitest'
import { proportion } from '@shared/base/math/intervals'
import { runScenario } from '@main/simulation/run'
import {
  expectAgreement,
  expected,
  holds,
  inlineJob,
  reference,
  simulate,
  sourceOf,
} from '../../support/simulate'

const direct = (scenario, options = {}) => simulate(scenario, { engine: 'direct', ...options })

const unprotected = {
  mission: { duration: '100 h' },
  memory: { technology: 'sram', words: 1000 },
  code: 'none:k=10',
  scrub: { period: '1 h' },
  part: { upsetRate: '1e-6 /bit/h' },
}

describe('the direct engine', () => {
  it.each(['at-once', 'unscrubbed', 'square-clusters'])('gives the known answer of %s', async (name) => {
    const results = []
    for (let seed = 1; seed <= 20; seed++)
      results.push(await direct(reference(name), { seed, skip: expected[name].mttfHours ? [] : ['mttf'] }))
    // Of twenty honest 95 % intervals, five or more miss once in 400 times.
    for (const [figure, value] of Object.entries(expected[name])) {
      expect(results.filter((result) => holds(result[figure], value)).length).toBeGreaterThanOrEqual(16)
    }
    const missions = results.reduce((sum, result) => sum + result.missions, 0)
    const failures = results.reduce((sum, result) => sum + result.missions * result.failure.value, 0)
    expectAgreement(proportion(failures, missions), expected[name].failure)
    for (const { failure, due, sdc } of results) {
      expect(failure.high - failure.low).toBeLessThanOrEqual(2 * 0.05 * failure.value)
      expect(due.value + sdc.value).toBeCloseTo(failure.value, 12)
    }
  })

  it('gives the exponential law of an unprotected memory, dated to the hit and not to the read', async () => {
    const result = await direct({ ...unprotected, scrub: 'none' }, { missions: 40_000 })
    expect(result.due).toMatchObject({ value: 0, bound: 'upper' })
    for (const step of [1, 25, 100]) expectAgreement(result.curve[step].failure, 1 - Math.exp(-0.01 * step))
    expectAgreement(result.mttfHours, 100)
    expectAgreement(result.fit, 1e7)
  })

  it('lets a second hit toggle a cell back', async () => {
    const oneCell = {
      ...unprotected,
      memory: { technology: 'sram', words: 1 },
      code: 'none:k=1',
      scrub: 'none',
    }
    const result = await direct({ ...oneCell, part: { upsetRate: '0.01 /bit/h' } }, { missions: 40_000 })
    expectAgreement(result.failure, (1 - Math.exp(-2)) / 2)
  })

  it('classes a failure by what the read returns', async () => {
    // One parity word of n bits, each wrong with probability p: an odd number is flagged, an even one is not.
    const [n, p] = [9, (1 - Math.exp(-0.3)) / 2]
    const odd = (1 - (1 - 2 * p) ** n) / 2
    const scenario = {
      ...unprotected,
      memory: { technology: 'sram', words: 1 },
      code: 'parity:k=8',
      scrub: 'none',
    }
    const result = await direct({ ...scenario, part: { upsetRate: '0.0015 /bit/h' } }, { missions: 40_000 })
    expectAgreement(result.due, odd)
    expectAgreement(result.sdc, 1 - odd - (1 - p) ** n)
  })

  it('sweeps: each word has a short first window and a short last one', async () => {
    const [words, n, rate, period] = [64, 39, 2e-4, 10]
    const survives = (hours) => {
      const p = (1 - Math.exp(-2 * rate * hours)) / 2
      return (1 - p) ** n + n * p * (1 - p) ** (n - 1)
    }
    let reliability = 1
    for (let word = 0; word < words; word++) {
      const offset = (period * word) / words
      reliability *= survives(offset) * survives(period) * survives(period - offset)
    }
    const scenario = {
      mission: { duration: '20 h' },
      memory: { technology: 'sram', words },
      code: 'hsiao:k=32',
      scrub: { period: '10 h' },
      part: { upsetRate: `${rate} /bit/h` },
    }
    expectAgreement((await direct(scenario, { missions: 60_000 })).failure, 1 - reliability)
  })

  it('gives bounds, never a bare zero, when it sees no failure', async () => {
    const result = await direct(
      { ...reference('at-once'), part: { upsetRate: '1e-12 /bit/day' } },
      { missions: 1000 },
    )
    expect(result.failure).toMatchObject({ value: 0, bound: 'upper' })
    expect(result.failure.high).toBeCloseTo(3.84 / 1003.84, 5)
    expect(result.mttfHours).toMatchObject({ bound: 'lower', high: null })
    expect(result.notes.join()).toMatch(/upper bound/)
  })

  it('says plainly that a memory without faults never fails', async () => {
    const result = await direct({ ...unprotected, part: { upsetRate: '0 /bit/day' } })
    expect(result.failure).toEqual({ value: 0, low: 0, high: 0 })
    expect(result.notes.join()).toMatch(/never fails/)
  })

  it.each([
    [0.7, 'met'],
    [0.632, 'undecided'],
    [0.5, 'missed'],
  ])('judges a target of %s as %s', async (target, verdict) => {
    const result = await direct(
      { ...unprotected, mission: { duration: '100 h', target } },
      { missions: 2000 },
    )
    expect(result.target).toEqual({ failure: target, verdict })
  })

  it('repeats a run from its seed and its number of missions, and not from another seed', async () => {
    const first = await direct(reference('unscrubbed'), { seed: 7 })
    const again = await direct(reference('unscrubbed'), { seed: 7, missions: first.missions, threads: 3 })
    expect([again.failure, again.mttfHours]).toEqual([first.failure, first.mttfHours])
    expect((await direct(reference('unscrubbed'), { seed: 8 })).failure).not.toEqual(first.failure)
  })

  it('reports progress, and stops when cancelled', async () => {
    const controller = new AbortController()
    const seen = []
    const report = (progress) => seen.push(progress.fraction) === 2 && controller.abort()
    const job = inlineJob({ signal: controller.signal, report })
    const run = runScenario(
      sourceOf(reference('at-once')),
      { engine: 'direct', missions: 1e9, threads: 1 },
      job,
    )
    await expect(run).rejects.toMatchObject({ name: 'AbortError' })
    expect(seen[1]).toBeGreaterThan(seen[0])
  })

  it.each([{ precision: 0 }, { missions: 1.5 }, { seed: -1 }, { threads: 0 }, { engine: 'fast' }])(
    'refuses %o',
    async (options) => {
      await expect(direct(unprotected, options)).rejects.toMatchObject({ name: 'InputError' })
    },
  )
})
