import { existsSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { areaWithChordsOver } from '@shared/radiation/chords'
import { fold } from '@shared/radiation/fold'
import { fitWeibull } from '@shared/radiation/measurements/fit'
import { thinSpectrum } from '@shared/radiation/plot'
import { readSpectrum } from '@shared/radiation/read'
import { readDataFile } from '@main/files/read'
import { upsetRate } from '@main/rates/rate'

const near = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share)
const powerLaw = (particle, slope) => ({ particle, points: [1e-8, 1e8].map((x) => [x, x ** -slope]) })

describe('folding', () => {
  it("gives a box Cauchy's mean projected area", () =>
    near(areaWithChordsOver([3, 2, 1], 1e-9), 22 / 4, 1e-3))

  it.each([[[4e-3, 4e-3, 1e-4]], [[1e-4, 2e-4, 5e-4]]])('obeys the chord moments in %j', (box) => {
    const [x, y, z] = box
    const step = { onset: 7, width: 1e-9, power: 1, plateau: x * y }
    // The mean chord is 4V/S, and its mean fourth power is 12V²/(πS).
    near(fold(powerLaw('ions', 1), step, box).perBitSecond, (x * y) / 7, 2e-3)
    near(
      fold(powerLaw('ions', 4), step, box).perBitSecond,
      (3 * (x * y * z) ** 2) / Math.PI / (7 * z) ** 4,
      3e-3,
    )
  })

  it('gives protons the moment of the Weibull law', () => {
    // The mean of 1/T is Γ(1 − 1/power) / width.
    const curve = { onset: 0, width: 10, power: 2, plateau: 1e-12 }
    near(fold(powerLaw('protons', 1), curve).perBitSecond, 1e-13 * Math.sqrt(Math.PI), 1e-3)
  })

  it('integrates a differential table per steradian', () => {
    const { points } = readSpectrum('E (MeV),Flux (/m2-s-sr-MeV)\n1,1e4\n100,1')
    near(points[0][1], 4 * Math.PI * 0.99, 1e-6)
  })

  it('says when the spectrum stops short', () => {
    const spectrum = readSpectrum('10 5\n20 4', ['MeV', '/cm2/s'])
    expect(fold(spectrum, { onset: 1, width: 9, power: 1, plateau: 1e-12 }).notes.join()).toMatch(
      /starts.*ends/,
    )
  })

  it.each([
    ['1,5\n2,4', /No header/],
    ['LET (MeV cm2/mg),Fluence (/cm2)\n1,5\n2,4', /second column/],
    ['LET (MeV cm2/mg),Flux x1000 (/cm2/s)\n1,5\n2,4', /second column/],
    ['E (MeV),Differential flux (/cm2/s)\n1,5\n2,4', /contradicts/],
    ['E (MeV),Flux (/cm2/s)\n1,5\n2,6', /line 3.*cannot rise/],
    [' 1 a.let   200 5\n %\n 1.0 10.0 3 1 92\n 1.0E+00 1.0E+00', /cut short/],
  ])('refuses %j', (text, message) => expect(() => readSpectrum(text)).toThrow(message))
})

describe('fitting', () => {
  const measure = (xs) =>
    xs.map((x) => ({ x, crossSection: x > 2 ? 1e-8 * (1 - Math.exp(-(((x - 2) / 15) ** 1.5))) : 0 }))

  it('recovers a curve, with zeros below its onset', () => {
    const { curve, determined } = fitWeibull(measure([1, 1.5, 3, 5, 10, 20, 40, 60]))
    Object.entries({ onset: 2, width: 15, power: 1.5, plateau: 1e-8 }).forEach(([key, value]) =>
      near(curve[key], value, 1e-3),
    )
    expect(determined).toBe(true)
  })

  it('says when the points do not determine it', () => {
    expect(fitWeibull(measure([3, 4, 5, 6, 7])).determined).toBe(false)
    expect(fitWeibull(measure([60, 70, 80, 90, 99])).determined).toBe(false)
    expect(() => fitWeibull(measure([1, 3, 9, 50]))).toThrow(/cannot determine/)
  })
})

const SAMPLES = '../shared/samples'
describe.skipIf(!existsSync(SAMPLES))('against CREME96', () => {
  const rate = async (name, weibull, box?) =>
    upsetRate({ spectrum: { text: await readDataFile(`${SAMPLES}/${name}`) }, weibull, box }).perBitDay

  it.each([
    ['q800a90i100Z2.DLT', [0.5, 30, 1, 2000], [44.72136, 44.72136, 1], 8.69132e-5],
    ['q800a90i100Z2.DLT', [10, 120, 1.5, 5000], [70.71068, 70.71068, 1], 2.19981e-6],
    ['q800a90i100.TFX.gz', [30, 10, 1, 10], undefined, 9.55271e-5],
  ])('%s with %j', async (name, weibull, box, expected) =>
    near(await rate(name, weibull, box), expected, 0.02),
  )

  it('reads the same spectrum from SPENVIS', async () => {
    const curve = [0.5, 30, 1, 2000]
    near(await rate('spenvis-layout-let.txt', curve), await rate('q800a90i100.LET', curve), 0.01)
  })

  it.each([0.1, 3, 40])('keeps the rate of a thinned spectrum, at onset %d', async (onset) => {
    const spectrum = readSpectrum(await readDataFile(`${SAMPLES}/q800a90i100.LET`))
    const points = thinSpectrum(spectrum)
    const curve = { onset, width: 10, power: 2, plateau: 1e-7 }
    expect(points.length).toBeLessThan(300)
    near(fold({ ...spectrum, points }, curve).perBitSecond, fold(spectrum, curve).perBitSecond, 0.01)
  })
})
