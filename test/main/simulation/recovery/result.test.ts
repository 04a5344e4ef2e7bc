import { describe, expect, it } from 'vitest'
import { figures, headline, verdictLabel } from '@shared/present/wording/result'
import { optionsToRepeat } from '@shared/results/repeat'
import { readResult } from '@shared/saved/read-result'
import { parseAny } from '@shared/scenario/parse'
import { runsTable } from '@shared/studies/present/cells'
import { whoWins } from '@shared/studies/present/targets'
import { runTable } from '@main/reports/csv/runs'
import { readRequest } from '@main/studies/optimize/request'
import { expectAgreement, reference, simulate, sourceOf } from '../../../support/simulate'
import { count, replayOf } from '../replay/support'
import { hourly, perHour, WORDS } from './support'

const QUICK = { precision: 0.2, skip: ['mttf'] }
/** Each upset is a DUE at once, and they come at `rate` an hour. */
const flagging = (rate, rest) =>
  hourly(
    { upsetRate: perHour(rate / WORDS / 33) },
    { code: 'parity:k=32', scrub: { period: '1 s' }, ...rest },
  )
const withTargets = (targets, rest) =>
  flagging(0.1, { recovery: { time: '36 s' }, mission: { duration: '100 h', ...targets }, ...rest })

describe('a result with recovery', () => {
  it('leads with the counts, and judges every target', async () => {
    const targets = { dueRateTarget: '3 /day', sdcRateTarget: '1000 FIT', availabilityTarget: '99.99 %' }
    const result = await simulate(withTargets(targets), QUICK)
    expectAgreement(result.dueFit, 0.1e9 / 1.001)
    expectAgreement(result.downShare, 0.001 / 1.001)
    expect(result.target).toMatchObject({
      failure: 1,
      availability: expect.closeTo(0.9999, 12),
      verdict: 'missed',
    })
    expect(verdictLabel(result)).toBe('Availability target missed')
    expect(headline(result)).toMatch(
      /^Expect [\d.]+ DUEs and .* SDCs in 100 h\. The DUE rate is 2\.\d+ a day, which meets the target of 3 a day\..* availability is 99\.9\d* %, which misses the target of 99\.99 %\./,
    )
    expect([headline(result), ...result.notes].join()).not.toMatch(/chance of failure|as good as certain/)
    expect(figures(result)[0].label).toBe('DUEs')

    const [headings, cells] = runTable(result)
    expect(cells[headings.indexOf('Down share')]).toBe(result.downShare.value)
    expect(cells[headings.indexOf('DUE rate verdict')]).toBe('met')
    expect(readResult(JSON.stringify(result)).counts).toEqual(result.counts)

    const rarer = { ...result, label: 'Rarer', dueFit: { value: 2, low: 1, high: 3 } }
    expect(whoWins([result, rarer])).toEqual([rarer])
    expect(runsTable('Design', [rarer]).columns).toEqual(['Design', 'DUEs', 'SDCs', 'Availability', 'Target'])
  })

  it('meets no target by counts that the time limit left thin, but may miss one', async () => {
    const hurried = { ...QUICK, timeLimitSeconds: 1e-9 }
    const easy = withTargets({ dueRateTarget: '100 /day' })
    const { mission, ...memory } = easy
    for (const scenario of [easy, { mission, memories: [{ name: 'Only', ...memory }] }]) {
      const result = await simulate(scenario, hurried)
      expect(result.counts.thin).toBe(true)
      expect(verdictLabel(readResult(JSON.stringify(result)))).toBe('DUE rate target undecided')
      expect(headline(result)).toContain(
        'too few errors were counted in the time to judge the target of 100 a day',
      )
      expect((await simulate(scenario, QUICK)).target.verdict).toBe('met')
    }
    expect((await simulate(withTargets({ dueRateTarget: '0.1 /day' }), hurried)).target.verdict).toBe(
      'missed',
    )
  })

  it('leaves the first failure as it is, and repeats', async () => {
    const scenario = flagging(0.02, { recovery: { time: '1 min' } })
    const [result, plain] = [
      await simulate(scenario, QUICK),
      await simulate({ ...scenario, recovery: undefined }, QUICK),
    ]
    expect(result.curve).toEqual(plain.curve)
    expect(optionsToRepeat(result)).toMatchObject({ engine: 'auto' })
    expect(plain.counts).toBeUndefined()
    expectAgreement(plain.dueFit, 0.02e9)
    expect((plain.dueFit.value + plain.sdcFit.value) / plain.fit.value).toBeCloseTo(1, 3)
  })

  it('weighs a default by the errors that it would add, where failure is certain either way', async () => {
    const scenario = { ...reference('recovery/recovering'), scrub: { period: '12 h' } }
    const { notes } = await simulate(scenario, { ...QUICK, precision: 0.5 })
    // One in a thousand of 597,000 strikes, of which 38 in 40 lie within a row, and 11 pairs by accumulation.
    expect(notes.join()).toMatch(/one strike in 1,000 .* the number of errors would be about 5[6-9]0\./)
  })

  it('refuses what it cannot do, with the reason', () => {
    const availability = withTargets({ availabilityTarget: 0.99 }, { recovery: undefined })
    expect(() => parseAny(sourceOf(availability))).toThrow(/availabilityTarget.*recovery\.time/)
    const wear = { writeErrorRate: 1e-9, wear: { cycles: 1, scale: 10, exponent: 1 } }
    const worn = hourly(wear, {
      memory: { technology: 'nand', words: 8 },
      recovery: { time: '1 s', replace: true },
    })
    expect(() => parseAny(sourceOf(worn))).toThrow(/recovery\.replace: Wear/)
    const scenario = sourceOf(withTargets({ target: 0.1, dueRateTarget: '2 /year' }))
    expect(() => readRequest({ kind: 'optimize', scenario })).toThrow(
      /cannot hold them to a target on a rate/,
    )
  })
})

describe('a board', () => {
  const entry = (name, rate, rest) => ({ ...flagging(rate, rest), name, mission: undefined })
  const board = (memories, rest) => simulate({ mission: { duration: '100 h' }, memories, ...rest }, QUICK)

  it('is down when too few copies are in service, which a flare makes likelier', async () => {
    const phases = [
      { name: 'quiet', duration: '90 h', factor: 1 },
      { name: 'flare', duration: '10 h', factor: 30 },
    ]
    const voted = entry('Voted', 0.01, { recovery: { time: '36 s' }, count: 3, needed: 2 })
    const { counts, downShare } = await board([voted], { environment: { phases } })
    const twoOfThree = (down) => 3 * down ** 2 - 2 * down ** 3
    expectAgreement(counts.due, 3 * (0.9 + 3))
    expectAgreement(counts.phases[1].due, 3 * 3)
    expectAgreement(downShare, 0.9 * twoOfThree(1e-4) + 0.1 * twoOfThree(3e-3 / 1.003))
  })

  it('loses a memory without recovery at its first DUE', async () => {
    const memories = [
      entry('Main', 0.1, { recovery: { time: '6 min' }, count: 2 }),
      entry('Boot', 0.005, { recovery: undefined }),
    ]
    const { counts, availability, notes } = await board(memories)
    const lost = 1 - Math.exp(-0.5)
    expectAgreement(counts.due, 20 / 1.01 + lost)
    expectAgreement(counts.lost.chance, lost)
    expectAgreement(availability, lost / 0.5 / 1.01 ** 2)
    expect(notes[0]).toMatch(/^Boot: Without "recovery"/)
  })

  it('gives the FIT of a fleet that is certain to fail', async () => {
    const { dueFit } = await board([entry('Fleet', 1e-4, { recovery: undefined, count: 100_000 })])
    expectAgreement(dueFit, 10e9)
  })
})

describe('the map', () => {
  const quiet = (recovery) => hourly({ upsetRate: perHour(1e-12) }, { recovery })
  const pair = (word, hours, kind) => [1, 2].map((bit) => ({ word, bit, hours, kind }))
  const stuck = { word: 9, bit: 0, hours: 1.5, kind: 'stuck' }

  it('stops at a DUE, and plays on with every word rewritten', () => {
    const frame = replayOf(quiet({ time: '2.5 h' }), {
      injections: [stuck, ...pair(5, 3.5, 'upset'), ...pair(7, 5.5, 'upset')],
    })
    expect(frame(0, 10)).toMatchObject({
      hours: 4,
      failure: { word: 5 },
      recovery: { dues: 1, backHours: 6.5 },
    })
    expect(frame(4, 5)).toMatchObject({ hours: 5, failure: { word: 5 } })
    const after = frame(4, 14)
    expect(after).toMatchObject({ hours: 14, failure: undefined, upsets: 3, recovery: { dues: 1, sdcs: 0 } })
    expect([count(after, 'stuck'), count(after, 'upset')]).toEqual([1, 0])
    expect(frame(2, 3).recovery.dues).toBe(0)
  })

  it('ends where lasting faults defeat the code, unless the memory is replaced', () => {
    const injections = [stuck, ...pair(5, 3.5, 'stuck')]
    expect(replayOf(quiet({ time: '1 h' }), { injections })(50, 60)).toMatchObject({
      hours: 4,
      recovery: { dues: 1 },
    })
    const renewed = replayOf(quiet({ time: '1 h', replace: true }), { injections })(50, 60)
    expect([renewed.hours, renewed.recovery.dues, count(renewed, 'stuck')]).toEqual([60, 1, 0])
  })
})
