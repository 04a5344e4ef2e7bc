import { describe, expect, it } from 'vitest'
import { readQuantity } from '@shared/base/units/quantity'
import { Field } from '@shared/radiation/orbit/field'
import { circular, describeOrbit, parseOrbit } from '@shared/radiation/orbit/orbit'
import { shielding } from '@shared/radiation/orbit/shielding'
import {
  closedTrack,
  periodHours,
  latitudeOf,
  longitudeOf,
  spreadSamples,
} from '@shared/radiation/orbit/track'
import { expectWithin } from './reference'

describe('an orbit as text', () => {
  it.each([
    ['800km,90deg', circular(800, 90)],
    ['550 km, 97,6°', circular(550, 97.6)],
    ['35786km,250km,7deg', { perigee: 250, apogee: 35786, inclination: 7 }],
    [
      '500km,39000km,63.4deg,270deg',
      { perigee: 500, apogee: 39000, inclination: 63.4, argumentOfPerigee: 270 },
    ],
    [' ISS ', 'iss'],
  ])('reads %s', (text, orbit) => expect(parseOrbit(text)).toEqual(orbit))

  it.each([
    ['leo', /one of iss, sun-synchronous/],
    ['800,90', /an altitude and an inclination/],
    ['90deg,800km', /altitude in km/],
    ['800km,90', /has no unit/],
    ['500km,500km,50deg,90deg', /no argument of perigee/],
    ['50km,0deg', /from 100 to/],
    ['800km,181deg', /0 to 180/],
  ])('refuses %s', (text, message) => expect(() => parseOrbit(text)).toThrow(message))

  it('gives the elements of a name', () => {
    expect(describeOrbit('transfer')).toBe('Geostationary transfer (250 × 35786 km at 7°)')
  })
})

it.each(['100 mil', '2.54mm', '0.254 cm', '0.6855 g/cm2', '685.5 mg/cm²'])('reads a shield of %s', (text) => {
  expect(readQuantity(text, shielding)).toBeCloseTo(0.6855, 3)
})

describe('a track', () => {
  it('takes a sidereal day in the geostationary orbit, and stays over one place', () => {
    const orbit = circular(35786, 0)
    expect(periodHours(orbit)).toBeCloseTo(23.934, 2)
    for (const { position } of closedTrack(orbit).samples) expect(longitudeOf(position)).toBeCloseTo(0, 6)
  })

  it('has its perigee furthest south with an argument of 270°', () => {
    const samples = spreadSamples(
      { perigee: 500, apogee: 39000, inclination: 63.4, argumentOfPerigee: 270 },
      2000,
    )
    expect(latitudeOf(samples[0].position)).toBeCloseTo(-63.4, 2)
    expect(latitudeOf(samples[1000].position)).toBeCloseTo(63.4, 2)
  })

  it('has the mean radius of an ellipse, a (1 + e² / 2)', () => {
    const samples = spreadSamples({ perigee: 250, apogee: 35786, inclination: 7 }, 100)
    const mean = samples.reduce((sum, { position, weight }) => sum + weight * Math.hypot(...position), 0)
    expectWithin(mean * 6371.2, 24396.137 * (1 + (17768 / 24396.137) ** 2 / 2), 1e-9)
  })
})

it.each([0, 10, 35, 60])(
  'finds L = r / cos²λ and B = M √(1 + 3 sin²λ) / r³ in a dipole, at %i°',
  (degrees) => {
    const [sin, cos] = [Math.sin, Math.cos].map((part) => part((degrees * Math.PI) / 180))
    const { strength, shell } = new Field([[-30000, 0, 0]]).coordinatesAt([0, 1.2 * cos, 1.2 * sin])
    expectWithin(strength, (30000 * Math.sqrt(1 + 3 * sin ** 2)) / 1.2 ** 3, 1e-9)
    expectWithin(shell, 1.2 / cos ** 2, 0.002)
  },
)
