import { existsSync } from 'node:fs'
import { expect, it } from 'vitest'
import { parseScenario } from '@shared/scenario/parse'
import { setKeys } from '@shared/studies/common/set-keys'
import { scalableInputs } from '@shared/studies/sensitivity/inputs'
import { readDataFile } from '@main/files/read'
import { upsetRate } from '@main/rates/rate'

/** Each flux above x is 1 / x per hour, so that a step of 1 cm² at x gives 1 / x upsets per hour. */
const FLUX = `{points: [[1e-6, ${1e6 / 3600}], [1e9, ${1e-9 / 3600}]]}`
const source = (part) => ({
  text: `version: 1\nmission: {duration: 1 year}\nmemory: {words: 1024}\ncode: hsiao:k=32\nscrub: none\npart: {${part}}\nenvironment: {flux: 1 /cm2/h, ions: ${FLUX}, protons: ${FLUX}}`,
})
const parse = (part) => parseScenario(source(part)).part
const near = (value, expected, share = 1e-5) => expect(Math.abs(value / expected - 1)).toBeLessThan(share)
const STEP = 'points: [[1, 1e-12], [2, 1e-12]]'
const PAIRS = 'clusters: [{shape: [XX], weight: 1}]'

it('folds points as a power law between them, zero below and level above', () => {
  // ∫ σ / x² dx for σ = x² up to 10, then 1000 / x up to 100, then 10.
  const [points, integral] = ['points: [[1, 1e-14], [10, 1e-12], [100, 1e-13]]', 1e-14 * (9 + 4.95 + 0.1)]
  near(parse(`protons: {${points}}`).upsetRate, integral)
  // In this spectrum, any box gives an ion the same rate.
  near(parse(`ions: {${points}, box: [2 um, 2 um, 3 um]}`).upsetRate, integral, 5e-3)
  near(parse(`protons: {${points}, factor: 3}`).upsetRate, 3 * integral)
})

it.each([
  [`protons: {${STEP}, onset: 1 MeV}`, /part.protons.onset: Give "points" or a Weibull curve/],
  ['protons: {onset: 1 MeV}', /part.protons.width: This key is missing/],
  ['protons: {points: [[2, 1e-9], [1, 1e-9]]}', /Point 2: .* out of order/],
  ['protons: {points: [[1, 0], [2, 0]]}', /above 0/],
  ['ions: {points: [[1, 4], [2, 5]]}', /Point 1: .* cm² per bit/],
  [`protons: {${STEP}}, crossSectionCounts: events`, /describes "crossSection"/],
])('refuses %s', (part, message) => expect(() => parse(part)).toThrow(message))

it('turns events into flips by the clusters that hold for them', () => {
  near(parse(`protons: {${STEP}}, ${PAIRS}`).upsetRate, 1e-12)
  near(parse(`protons: {${STEP}, counts: events}, ${PAIRS}`).upsetRate, 2e-12)
  near(parse(`protons: {${STEP}, counts: events, clusters: {sizes: [1, 1]}}, ${PAIRS}`).upsetRate, 1.5e-12)
  near(parse(`crossSection: 1e-12 cm2/bit, crossSectionCounts: events, ${PAIRS}`).upsetRate, 2e-12)
})

const MIXED = `upsetRate: 1e-12 /bit/h, protons: {${STEP}, clusters: [{shape: [X], weight: 1}, {shape: [XXX], weight: 1}]}`

it('mixes clusters by strikes, and says whose are assumed', () => {
  // Per 1e12 hours: one stated single, and half a strike of protons, with a mean size of 2.
  const { clusters, rateWarnings } = parse(MIXED)
  expect(clusters.map(({ cells }) => cells.length)).toEqual([1, 3])
  near(clusters[1].weight, 0.25 / 1.5)
  expect(rateWarnings!.at(-1)!.text).toMatch(/no clusters for its stated upset rate/)
})

it('keeps the mix when a sensitivity study scales the rate', () => {
  const inputs = scalableInputs(source(MIXED))
  const scaled = (key, factor) =>
    parseScenario(setKeys(source(MIXED), inputs.find((input) => input.key === key)!.times(factor))).part
  near(scaled('part.upsetRate', 3).upsetRate, 6e-12)
  near(scaled('part.upsetRate', 3).clusters[1].weight, 0.25 / 1.5)
  // A quarter of triples makes the mean size 1.5, and so 2/3 of a strike.
  near(scaled('part.protons.clusters', 0.5).clusters[1].weight, 1 / 6 / (5 / 3))
})

it('pools the runs of a table that is taken as the curve', () => {
  const text = 'Energy (MeV),Fluence (/cm2),Upsets\n0.5,1e9,0\n2,1e9,1\n1,1e9,7\n1,3e9,1'
  const spectrum = { text: 'Energy (MeV),Flux (/cm2/day)\n1e-6,1e6\n1e9,1e-9' }
  // σ = 2e-12 / x from 1 to 2, and then level.
  near(upsetRate({ spectrum, points: { text }, bits: 1000 }).perBitDay, 0.75e-12 + 0.5e-12)
})

const PROTONS = '../shared/samples/q800a90i100.TFX.gz'
it.skipIf(!existsSync(PROTONS))("gives the rate of a 65 nm SRAM's proton peak", async () => {
  // The CY62167GE30, after Coronetti and others. The rate was worked out apart from the product.
  const energies = [0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.5, 2, 2.5, 3, 4, 5, 40, 80, 124, 164, 184]
  const areas = [
    40.3, 130, 1070, 895, 1280, 422, 57.5, 4.92, 1.66, 0.628, 0.152, 0.0671, 0.1, 0.0915, 0.0819, 0.0784,
    0.0767,
  ]
  const points = {
    text: energies.map((x, at) => `${x} ${areas[at]}`).join('\n'),
    units: ['MeV', '1e-12 cm2/bit'],
  }
  near(upsetRate({ spectrum: { text: await readDataFile(PROTONS) }, points }).perBitDay, 8.0e-6, 0.01)
})
