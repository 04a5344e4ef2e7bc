import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { decodeText } from '@shared/base/text/decode'
import { fold } from '@shared/radiation/fold'
import { readSpectrum } from '@shared/radiation/read'
import { damaged } from '../../support/damage'

const fixture = (name) => readFileSync(`test/fixtures/spectra/${name}`, 'utf8')
const near = (value, expected, share = 1e-9) => expect(Math.abs(value / expected - 1)).toBeLessThan(share)
const told = ({ warnings = [] }: { warnings?: { text: string }[] }) =>
  warnings.map(({ text }) => text).join(' ')
const firstFlux = (text, hours?) => readSpectrum(text, undefined, hours).points[0][1]

const [FLUX, FLUENCE] = ['cm!u-2!n s!u-1!n', 'cm!u-2!n']
const PROTON = "'SPECIES', -1,'proton'"
const mission = (days, segments) => [`'MIS_NTR', 1, ${segments},' '`, `'MIS_DUR', 1, ${days},'days'`]
const dates = (from, to) => [`'ORB_MJD', 1, ${from},' '`, "'ORB_DUR', 1, 1,'days'", `'ORB_TSE', 1, ${to},' '`]
function block(keys, unit, value, { x = "'Energy','MeV'", width = 1 } = {}) {
  const header = [...keys, `${x}, 1,'x'`, `'IFlux','${unit}', ${width},'y'`]
  const rows = [1, 10].map((at) => [at, value / at, ...Array(width - 1).fill(0)].join(', '))
  return [
    `'*', ${header.length + 1}, 0, ${keys.length}, 0, 2, ${width + 1}, 2, 0`,
    ...header,
    ...rows,
    "'End of Block'\n",
  ].join('\n')
}
const segment = (from, to, unit, value) =>
  block([...mission(100, 2), ...dates(from, to), PROTON], unit, value)
const SEGMENTS = segment(0, 10, FLUX, 50) + segment(10, 100, FLUX, 10)

const irene = (
  { model = 'AP9', type = 'Integral', time = 'mjd', unit = '#/cm^2/s', direction = 'Omnidirectional' },
  ...rows
) =>
  `# Model type: ${model}\n# Flux type: ${type}\n# Flux direction: ${direction}\n# Energy levels (MeV):  1 100\n#\n` +
  `# datetime(${time}),posx(km),posy(km),posz(km),flux,flux(${unit})\n` +
  rows.map(([at, ...values]) => `${at},7000,-1,0,${values}\n`).join('')
const ORBIT = irene({}, [5, 0, 0], [6, 8, 4], [9, 0, 0])

describe('the files that engineers hold', () => {
  const protons = { onset: 15, width: 25, power: 1.3, plateau: 2e-14 }

  it.each([
    ['i_spenvis_protons.txt', undefined, 4.606e-8, /unshielded/],
    ['j_three_columns.txt', undefined, 3.176e-8, /^$/],
    ['k_other_layout.csv', 2 * 8766, 1.434e-8, /spread evenly over 2 years/],
  ])('%s', (name, hours, perBitDay, warning) => {
    const spectrum = readSpectrum(fixture(name), undefined, hours)
    near(fold(spectrum, protons).perBitSecond * 86400, perBitDay, 0.02)
    expect(told(spectrum)).toMatch(warning)
  })

  it('reads a LET file with a wide block of ions, and its protons when they are wanted', () => {
    const text = fixture('h_spenvis_let.txt')
    const curve = { onset: 1, width: 20, power: 1.5, plateau: 4e-8 }
    near(fold(readSpectrum(text), curve, [2e-4, 2e-4, 1e-4]).perBitSecond * 86400, 3.073e-8, 0.02)
    const protons = readSpectrum(text, undefined, undefined, 'protons')
    expect(protons.particle).toBe('protons')
    expect(told(protons)).not.toMatch(/unshielded/)
  })

  it('reads units that are joined by underscores', () =>
    near(firstFlux('MeV,integral_per_m2_sr_s,differential_per_m2_sr_s_MeV\n1,1e4,9\n2,1,9'), 4 * Math.PI))
})

describe('SPENVIS', () => {
  const total = block([...mission(100, 2), PROTON], FLUENCE, 14 * 8.64e6)
  const fluences = segment(0, 10, FLUENCE, 50 * 8.64e5) + segment(10, 100, FLUENCE, 90 * 8.64e5)
  const undated = (keys, ...values) =>
    values.map((value) => block([...keys, PROTON], FLUENCE, value * 8.64e6)).join('')

  // Ten days at 50 and ninety at 10 make a mean of 14.
  it.each([
    ['fluxes', SEGMENTS],
    ['fluences', fluences],
    ['fluences with only the length of the mission', undated(mission(100, 2), 5, 9)],
    [
      'fluxes with a length each',
      block([...mission(10, 2), PROTON], FLUX, 50) + block([...mission(90, 2), PROTON], FLUX, 10),
    ],
    ['a total before its segments', total + SEGMENTS],
    ['a total that only its size shows', undated(mission(100, 2), 5, 9, 14)],
    ['protons that come again as hydrogen', total + block(["'SPECIES', -1,'H '"], FLUX, 99)],
    ['electrons first', block(["'SPECIES', -1,'e-'"], FLUX, 99) + SEGMENTS],
  ])('takes the mean of %s', (_, text) => near(firstFlux(text), 14))

  it('says that it averaged', () =>
    expect(told(readSpectrum(SEGMENTS))).toMatch(/mean of 2 mission segments/))

  it('takes the hydrogen of cosmic rays', () => {
    const spectrum = readSpectrum(
      block(["'SPECIES', -2,'H ','He'"], 'm!u-2!n sr!u-1!n s!u-1!n', 1e4, {
        x: "'Energy','MeV/n'",
        width: 2,
      }),
    )
    near(spectrum.points[0][1], 4 * Math.PI)
    expect(told(spectrum)).toMatch(/unshielded.*Only the protons/)
  })

  it.each([
    [block(["'SPECIES', -1,'e-'"], FLUX, 1), /no block of LET/],
    [block(["'SPECIES', -2,'He','Li'"], FLUX, 1, { width: 2 }), /no block of LET/],
    [block([...mission(9, 2), PROTON], FLUX, 1).repeat(2), /line 10: .*not their lengths/],
    [undated(["'MIS_DUR', 1, 5,'days'"], 1, 2), /--spectrum-duration/],
    [undated(mission(9, 1), 1, 2), /2 such spectra/],
    [SEGMENTS.slice(0, -20), /cut short/],
    [block([PROTON], FLUX, 1).repeat(301), /over 300 blocks/],
    [block([PROTON], FLUX, 1, { width: 7000 }), /over 20000 characters/],
  ])('refuses file %#', (text, message) => expect(() => readSpectrum(text)).toThrow(message))
})

describe('IRENE', () => {
  it.each([
    ['uneven steps', ORBIT, 4],
    [
      'the turn of a year',
      irene({ time: 'year,ddd.frac' }, ['2015,365', 8, 1], ['2016,1', 8, 1], ['2016,4', 0, 0]),
      5,
    ],
    ['a running fluence', irene({ unit: '#/cm^2' }, [1, 10, 1], [3, 10 + 6 * 86400, 9]), 3],
    // The integral of 1/E² from 1 to 100.
    ['a differential flux', irene({ type: '1PtDiff', unit: '#/cm^2/s/MeV' }, [1, 1, 1e-4]), 0.99],
  ])('takes the mean over %s', (_, text, flux) => {
    near(firstFlux(text), flux, 1e-6)
    expect(told(readSpectrum(text))).toMatch(/unshielded/)
  })

  it.each([
    [irene({ model: 'AE9' }, [1, 2, 1]), /line 1: Expected a model of protons/],
    [irene({ type: '2PtDiff', unit: '#/cm^2/s/MeV' }, [1, 2, 1]), /line 2/],
    [irene({ direction: 'Pitch angles' }, [1, 2, 1]), /omnidirectional/],
    [irene({}, [2, 2, 1], [1, 2, 1]), /line 8: The time/],
    [irene({}, [1, 2]), /line 7: Expected 6 numbers/],
    [irene({ unit: '#/cm^2' }, [1, 8, 4], [2, 9, 5]), /adds up/],
  ])('refuses file %#', (text, message) => expect(() => readSpectrum(text)).toThrow(message))
})

it.each([
  [fixture('k_other_layout.csv'), undefined, /is a fluence.*--spectrum-duration/],
  [fixture('k_other_layout.csv'), 0, /above 0/],
  [fixture('j_three_columns.txt'), 5, /Give no duration/],
  [SEGMENTS, 5, /Give no duration/],
  [fixture('spectrum-na.csv'), undefined, /line 2/],
  ['E (MeV),Trapped (/cm2/s),Solar (/cm2/s/MeV)\n1,2,3\n2,1,1', undefined, /could be the flux/],
  ['E (MeV),Electron flux (/cm2/s)\n1,2\n2,1', undefined, /electrons/],
])('refuses table %#', (text, hours, message) => expect(() => firstFlux(text, hours)).toThrow(message))

it('reads a damaged file to a sound spectrum, or refuses it', () => {
  const property = fc.property(damaged([SEGMENTS, segment(0, 9, FLUENCE, 5), ORBIT]), (bytes) => {
    let points
    try {
      points = readSpectrum(decodeText(bytes)).points
    } catch (error) {
      return void expect(error, bytes.toString()).toBeInstanceOf(InputError)
    }
    expect(points.flat().every((value) => value >= 0 && value < Infinity)).toBe(true)
  })
  fc.assert(property, { seed: 15, numRuns: 1000, endOnFailure: true })
})
