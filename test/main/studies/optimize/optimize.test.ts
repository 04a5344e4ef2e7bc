import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { runScenario } from '@main/simulation/run'
import { ladder } from '@main/studies/optimize/ladder'
import { inlineJob } from '../../../support/simulate'
import { MISSION, outcomes, PAIRED, PRECISION, search } from './support'

const SEC_DED = { codes: ['hsiao:k=32'] }
const timeless = (result) => JSON.stringify(result, (key, value) => (key === 'elapsedSeconds' ? 0 : value))

describe('the longest period', () => {
  // W words fail at C(n, 2)·(λT)² in each of D / T periods, so T = −ln(1 − P) / (W·C(n, 2)·λ²·D).
  it.each([
    [1e-6, '40 s'],
    [1e-4, '1.5 h'],
    [2e-3, '1 day'],
  ])('of SEC-DED for a target of %d is the rung below that of the formula', async (target, period) => {
    const hours = -Math.log1p(-target) / (16384 * 741 * (2e-6 / 24) ** 2 * 720)
    const below = ladder({ shortest: 1 / 3600, longest: Infinity }, 720).findLast(
      (rung) => rung.hours <= hours,
    )
    expect(below.text).toBe(period)
    const { runs } = await search(MISSION, { ...SEC_DED, target, options: { precision: 0.05 } })
    expect(runs.map(({ settings }) => settings['scrub.period'])).toEqual([period])
  })

  it('is none where the code needs no scrubbing, and the longest allowed under a limit', async () => {
    const study = { codes: ['bch:k=32,t=2'], target: 0.01 }
    const [free] = (await search(MISSION, study)).runs
    expect([free.settings.scrub, free.cost.scrubBandwidth]).toEqual(['none', 0])
    const [held] = (await search(MISSION, { ...study, scrubHours: { longest: 25 } })).runs
    expect(held.settings['scrub.period']).toBe('25 h')
  })

  it('lies on a ladder whose steps are at most 1.5', () => {
    const hours = ladder({ shortest: 1e-3 / 3600, longest: 1e6 }, 2e6).map((rung) => rung.hours)
    const steps = hours.slice(1).map((next, index) => next / hours[index])
    expect(Math.min(...steps)).toBeGreaterThan(1)
    expect(Math.max(...steps)).toBeLessThan(1.500001)
  })
})

describe('a result', () => {
  const study = {
    target: 0.005,
    codes: ['parity:k=32', 'hsiao:k=32', 'hsiao:k=64', 'daec:k=32', 'bch:k=32,t=2'],
  }

  it('is the same on any number of threads, and each run is that of its scenario', async () => {
    const result = await search(PAIRED, study)
    expect(timeless(await search(PAIRED, study, 5))).toBe(timeless(result))
    expect(result.runs.length).toBeGreaterThan(1)
    for (const run of result.runs) {
      const again = await runScenario(run.scenario, { precision: PRECISION, threads: 1 }, inlineJob())
      expect(run).toMatchObject({ ...again, elapsedSeconds: run.elapsedSeconds })
      expect(run.cost.usableBits).toBe(64 * 1024 * 8)
    }
  })

  it('keeps designs that tie, and accounts for every other', async () => {
    const result = await search(MISSION, {
      target: 0.002,
      codes: ['parity:k=32', 'hsiao:k=32', 'erasure:k=32', 'tmr:k=8'],
      interleave: [1, 2, 3],
      limits: { storedBits: 1e6 },
    })
    expect(result.runs.map(({ code }) => code.spec)).toEqual(['hsiao:k=32', 'erasure:k=32'])
    expect(outcomes(result)).toEqual({
      'in the Pareto set': 2,
      'beaten on cost': 2,
      'target missed': 2,
      'outside the limits': 2,
      'no fit to the memory': 4,
    })
    expect(result.skipped.map(({ reason }) => reason)).toEqual(
      Array(4).fill(expect.stringMatching(/multiple of the interleave/)),
    )
  })

  it('holds no design that only a trial passed', async () => {
    const credulous = async (task, subject, input) =>
      task.run(task.name === 'climb' ? { ...subject, target: 2 * subject.target } : subject, input)
    const { runs } = await search(MISSION, { ...SEC_DED, target: 0.002 }, 1, inlineJob({ runner: credulous }))
    expect(runs.map(({ settings }) => settings['scrub.period'])).toEqual(['1 day'])
  })

  it('lists a design that the work allowed could not decide', async () => {
    const result = await search(MISSION, {
      ...SEC_DED,
      target: 1e-9,
      scrubHours: { shortest: 1 / 3600, longest: 1 / 3600 },
      options: { engine: 'direct', timeLimitSeconds: 0.1 },
    })
    expect(outcomes(result)).toEqual({ undecided: 1 })
    expect(result.skipped[0].reason).toMatch(/work allowed/)
    expect(result.notes.join()).toMatch(/left undecided/)
  }, 60_000)

  it('leaves out a price that a part does not state', async () => {
    const parts = ['cots-sram-in-leo', 'sram-on-ground']
    const { minimized, notes } = await search(MISSION, { ...SEC_DED, target: 0.01, interleave: [2], parts })
    expect(minimized).not.toContain('price')
    expect(notes.join()).toMatch(/Not every part states its price/)
  })
})

describe('when nothing meets the target', () => {
  it('says that single strikes dominate, and gives the nearest design', async () => {
    const { runs, obstacles, nearest } = await search(PAIRED, { ...SEC_DED, target: 1e-3, interleave: [1] })
    expect(runs).toEqual([])
    expect(obstacles.join()).toMatch(/single strike.*Scrubbing cannot help/)
    // 38 pairs of neighbours in a word, each struck at λ / 1.001 / 1000.
    const failure = -Math.expm1((-16384 * 38 * 2e-6 * 30) / 1001)
    expect(nearest.failure.value / failure).toBeCloseTo(1, 0.4)
  })

  it('says that the shortest period is not short enough', async () => {
    const { obstacles } = await search(MISSION, { ...SEC_DED, target: 1e-12 })
    expect(obstacles.join()).toMatch(/accumulate.*no scrub period shorter than 1 s/)
  })

  it('names lasting faults', async () => {
    const stuck = { ...MISSION, part: { stuckRate: '2e-6 /bit/day' } }
    expect((await search(stuck, { ...SEC_DED, target: 1e-4 })).obstacles.join()).toMatch(/faulty cells/)
  })

  it('names the SDC target', async () => {
    const { obstacles } = await search(MISSION, { codes: ['hamming:k=32'], target: 0.01, sdcTarget: 1e-12 })
    expect(obstacles[0]).toMatch(/^The SDC target stands in the way/)
  })

  it.each([
    [{ limits: { interleave: 1 } }, /interleave 2.*interleave of 2 where the limit is 1/],
    [{ scrubHours: { shortest: 240 } }, /a shorter scrub period than is allowed/],
    [{ limits: { storedBits: 1000 } }, /No design lies within the limits.*stored bits of/],
  ])('names the limit in %j', async (limit, obstacle) => {
    const { obstacles } = await search(PAIRED, { ...SEC_DED, target: 1e-3, ...limit })
    expect(obstacles.join()).toMatch(obstacle)
  })
})

it.each([
  [{ target: undefined }, /no target/],
  [{ target: 1 }, /between 0 and 1/],
  [{ sdcTarget: 0 }, /SDC target/],
  [{ codes: [] }, /at least one code/],
  [{ codes: ['hsaio'] }, /hsiao/],
  [{ interleave: [0] }, /whole number/],
  [{ interleave: [3] }, /No design fits/],
  [{ parts: ['solar-event'] }, /preset for "environment"/],
  [{ scrubHours: { shortest: 2, longest: 1 } }, /longer than the longest/],
  [{ minimize: ['price'] }, /state no price/],
  [{ limits: { mass: 1 } }, /state no mass/],
  [{ limits: { weight: 1 } }, /no cost "weight"/],
])('refuses %j', async (change, message) => {
  const error = await search(MISSION, { ...SEC_DED, target: 0.01, ...change }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(InputError)
  expect(error.message).toMatch(message)
})
