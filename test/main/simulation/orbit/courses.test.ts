import { describe, expect, test } from 'vitest'
import { ratesByParticle } from '@shared/mechanisms/upsets/particles'
import { inSequence, totalHours } from '@shared/scenario/timeline'
import { runRare } from '@main/simulation/rare/engine'
import { expectAgreement, inlineJob, modelOf, simulate } from '../../../support/simulate'
import { replayOf } from '../replay/support'
import { tabulate } from '../tables/support'
import { inOrbit, IONS, meanSquaredDose, parsed, POLAR, PROTONS } from './support'

const [BITS, PAIRS] = [39, (39 * 38) / 2]
const YEAR = 8766
const skip = ['mttf', 'split']
const chance = (hazard) => -Math.expm1(-hazard)

const sample = (scenario) =>
  runRare({
    model: modelOf(scenario),
    seed: 1,
    precision: 0.04,
    skip,
    workers: { ...inlineJob(), threads: 1 },
    deadline: Infinity,
    report() {},
  })

/** Per bit and hour, in each step of the passes. */
function ratesOf(scenario) {
  const { part, environment } = parsed(scenario)
  const { trappedProtons, cosmicProtons, cosmicIons = 0 } = ratesByParticle(part)
  return environment.orbit.background.passes.map(({ duration, factor, inPass }) => ({
    duration,
    inPass,
    trapped: (factor * trappedProtons) / 24,
    flux: (factor * trappedProtons + cosmicProtons + cosmicIons) / 24,
  }))
}

const meanOf = (steps, value) =>
  steps.reduce((sum, step) => sum + step.duration * value(step), 0) / totalHours(steps)
const shareOf = (result, name) => result.particles.find(({ particle }) => particle === name)

describe('under a fast scrubber, failure follows the mean of the squared flux', () => {
  // SEC-DED fails by two upsets in one period T: hazard = words · C(n, 2) · T · mean(λ²) · duration.
  const hazardOf = (scenario, period, duration) =>
    4096 * PAIRS * period * meanOf(ratesOf(scenario), ({ flux }) => flux ** 2) * duration

  test('by tables and by sampling', async () => {
    const scenario = inOrbit({ scrub: { period: '1 s' } })
    const expected = chance(hazardOf(scenario, 1 / 3600, YEAR))
    const { failure } = await tabulate(modelOf(scenario), { skip })
    expect(failure.value / expected).toBeCloseTo(1, 1.7)
    expectAgreement((await sample(scenario)).failure, expected)
  })

  test('in whole missions, with each particle to blame by its share of the flux', async () => {
    const part = { protons: { ...PROTONS, factor: 20_000 }, ions: { ...IONS, factor: 20_000 } }
    const cycle = totalHours(parsed(inOrbit()).environment.cycle)
    const keys = {
      mission: { duration: `${cycle} h` },
      memory: { words: 64 },
      scrub: { period: '2 s' },
      part,
    }
    const steps = ratesOf(inOrbit(keys))
    const result = await simulate(inOrbit(keys), { engine: 'direct', missions: 1500, skip })
    expectAgreement(result.failure, chance((hazardOf(inOrbit(keys), 2 / 3600, cycle) * 64) / 4096))
    const trapped = shareOf(result, 'trappedProtons')
    expect(trapped.upsetShare).toBeCloseTo(
      meanOf(steps, (step) => step.trapped) / meanOf(steps, ({ flux }) => flux),
      6,
    )
    expectAgreement(
      trapped.failureShare,
      meanOf(steps, (step) => step.trapped * step.flux) / meanOf(steps, ({ flux }) => flux ** 2),
    )
  })

  test("and is near the 22.4 of AP-8 itself, at 800 km and 90°, over a steady flux's", async () => {
    const scenario = inOrbit({ scrub: { period: '1 s' }, part: { protons: { ...PROTONS, onset: '50 MeV' } } })
    const { trappedProtons, cosmicProtons } = ratesByParticle(parsed(scenario).part)
    const squared = 22.4 * trappedProtons ** 2 + 2 * trappedProtons * cosmicProtons + cosmicProtons ** 2
    const { failure } = await simulate(scenario, { skip })
    expect(Math.abs(failure.value / ((4096 * PAIRS * squared * YEAR) / 24 ** 2 / 3600) - 1)).toBeLessThan(
      0.15,
    )
  })
})

describe('under a slow scrubber, failure follows the mean of the squared dose of a period', () => {
  const hazardOf = (scenario, words, period, duration) =>
    (words * PAIRS * meanSquaredDose(ratesOf(scenario), period) * duration) / period

  test.each([0.25, 5])('by the rare engine, at %s h', async (period) => {
    const scenario = inOrbit({ scrub: { period: `${period} h` } })
    const { failure } = await simulate(scenario, { engine: 'rare', precision: 0.03, skip })
    const expected = chance(hazardOf(scenario, 4096, period, YEAR))
    expectAgreement({ ...failure, low: failure.low * 0.997, high: failure.high * 1.003 }, expected)
  })

  test('in whole missions', async () => {
    const duration = 30 * totalHours(parsed(inOrbit()).environment.cycle)
    const part = { protons: { ...PROTONS, factor: 3 }, ions: { ...IONS, factor: 3 } }
    const scenario = inOrbit({
      mission: { duration: `${duration} h` },
      memory: { words: 256 },
      scrub: { period: '3 h' },
      part,
    })
    const { failure } = await simulate(scenario, { engine: 'direct', missions: 6000, skip })
    expectAgreement(failure, chance(hazardOf(scenario, 256, 3, duration)))
  })
})

test('a scrubber may go faster in the passes', async () => {
  const scenario = inOrbit({ scrub: { period: '4 s', during: [{ phase: 'passes', period: '1 s' }] } })
  const perHour = meanOf(ratesOf(scenario), ({ flux, inPass }) => (flux ** 2 * (inPass ? 1 : 4)) / 3600)
  const { failure, phases } = await simulate(scenario, { skip })
  expect(failure.value / (4096 * PAIRS * perHour * YEAR)).toBeCloseTo(1, 1.4)
  expect(phases.map(({ name }) => name).sort()).toEqual(['between passes', 'passes'])
})

test('sampling finds the pairs of unlike strikes, under a scrubber that changes its pace', async () => {
  // Each strike gives a word one flip. Two upright pairs share their other word too as often as not, and count once.
  const upright = [{ shape: ['X', 'X'], weight: 1 }]
  const scenario = inOrbit({
    scrub: { period: '4 s', during: [{ phase: 'passes', period: '1 s' }] },
    part: { protons: { ...PROTONS, clusters: upright }, ions: { ...IONS, factor: 30 } },
  })
  const { cosmicIons } = ratesByParticle(parsed(scenario).part)
  const steps = ratesOf(scenario)
  const periodIn = ({ inPass }) => (inPass ? 1 : 4) / 3600
  const pairs = meanOf(
    steps,
    (step) => (step.flux ** 2 - (step.flux - cosmicIons / 24) ** 2 / 4) * periodIn(step),
  )
  const { failure } = await sample(scenario)
  expectAgreement(failure, chance(4096 * PAIRS * pairs * YEAR))
})

test('a solar event adds its own rate, in the part of the orbit that is open to it', async () => {
  const cycle = totalHours(parsed(inOrbit()).environment.cycle)
  const events = [
    { name: 'flare', start: '100 days', duration: `${cycle} h`, spectrum: 'worst-day', factor: 2 },
  ]
  const scenario = inOrbit({ scrub: { period: '1 s' }, environment: { ...POLAR, events } })
  const result = await simulate(scenario, { skip })
  const [background, flare] = result.upsetRates
  const once = await simulate(inOrbit({ environment: { ...POLAR, events: [{ ...events[0], factor: 1 }] } }), {
    skip,
  })
  const added = (flare.perBitDay - background.perBitDay) / 24
  expect(added / ((once.upsetRates[1].perBitDay - background.perBitDay) / 24)).toBeCloseTo(2, 9)

  const { meanSquare } = result.orbit.events[0]
  expect(meanSquare).toBeGreaterThan(3)
  const inFlare = result.phases.filter(({ name }) => name.startsWith('flare'))
  const share = inFlare.reduce((sum, phase) => sum + phase.share.value, 0)
  // The background's upsets are under a hundredth of the event's.
  expect(
    (result.failure.value * share) / ((4096 * PAIRS * meanSquare * added ** 2 * cycle) / 3600),
  ).toBeCloseTo(1, 1)
  expect(
    shareOf(result, 'solarIons').failureShare.value + shareOf(result, 'solarProtons').failureShare.value,
  ).toBeCloseTo(share, 2)
})

test('each particle strikes with its own clusters, and each part with its own curves', async () => {
  // Without interleaving every pair along a row defeats the code, and one word in a row has no neighbour to share it.
  const pairs = { ...IONS, factor: 1e-4, clusters: [{ shape: ['XX'], weight: 1 }] }
  const scenario = inOrbit({
    scrub: { period: '1 s' },
    part: { protons: { ...PROTONS, factor: 1e-3 }, ions: pairs },
    checkPart: { protons: { ...PROTONS, factor: 0.1 } },
  })
  const result = await simulate(scenario, { engine: 'rare', precision: 0.03, skip })
  const [data, check] = result.upsetRates
  const strikes = (data.byParticle.cosmicIons / 24 / 2) * 4096 * 31 * YEAR
  expectAgreement(result.failure, chance(strikes))
  expect(shareOf(result, 'cosmicIons').failureShare.value).toBeGreaterThan(0.99)
  expect(check.byParticle.trappedProtons / data.byParticle.trappedProtons).toBeCloseTo(100, 6)
  const flips = 32 * data.perBitDay + (BITS - 32) * check.perBitDay
  expect(shareOf(result, 'cosmicIons').upsetShare / ((32 * data.byParticle.cosmicIons) / flips)).toBeCloseTo(
    1,
    2,
  )
})

test("interrupts rise and fall with the part's upsets", () => {
  const model = modelOf(
    inOrbit({
      memory: { technology: 'dram', devices: 18, deviceWidth: 4, banks: 2, rows: 16, columns: 16 },
      code: 'hsiao:k=64',
      part: { protons: PROTONS, interrupts: { rate: '1e-3 /day', recovery: '1 s' } },
    }),
  )
  const [{ intensity, sites }] = model.regionSources
  const cycle = totalHours(model.scenario.environment.cycle)
  expect((sites * intensity.between(0, cycle) * 24) / cycle).toBeCloseTo(18e-3, 8)
  expect(intensity).toBe(model.sources[0].intensity)
})

test('the replay strikes in the passes', () => {
  const scenario = inOrbit({ code: 'bch:k=32,t=3', part: { protons: { ...PROTONS, factor: 5000 } } })
  const steps = inSequence(ratesOf(scenario))
  const frame = replayOf(scenario)
  const pass = steps.toSorted((a, b) => b.flux * b.duration - a.flux * a.duration)[0]
  const [before, after] = [frame(0, pass.start).upsets, frame(pass.start, pass.start + pass.duration).upsets]
  const expected = 4096 * 50 * pass.flux * pass.duration
  expect(expected).toBeGreaterThan(100)
  expect(Math.abs(after - before - expected)).toBeLessThan(4 * Math.sqrt(expected))
})
