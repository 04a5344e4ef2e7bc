import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import {
  AtStart,
  ConstantIntensity,
  drawTime,
  lastAtMost,
  PowerLawIntensity,
} from '@main/simulation/time/intensity'
import { Phases } from '@main/simulation/time/phases'
import { describe, expect, it } from 'vitest'

const step = (name, duration, factor) => ({ name, duration, factor })
const phases = new Phases(20, {
  phases: [step('launch', 3, 2), step('shielded', 2, 0), step('cruise', 11, 1)],
  cycle: [step('quiet', 2, 0.5), step('off', 0.5, 0), step('anomaly', 1, 8)],
  events: [{ ...step('storm', 4, 10), start: 14 }],
})

function factorAt(time) {
  const t = time % 20
  const ofCycle = t % 3.5 < 2 ? 0.5 : t % 3.5 < 2.5 ? 0 : 8
  return (t < 3 ? 2 : t < 5 ? 0 : 1) * ofCycle * (t >= 14 && t < 18 ? 10 : 1)
}

/** By the midpoint rule, whose steps end on every change of the profile. */
const integral = (rateAt, from, to) =>
  range((to - from) * 256).reduce((sum, index) => sum + rateAt(from + (index + 0.5) / 256) / 256, 0)

describe.each([
  ['a steady intensity', new ConstantIntensity(3), () => 3],
  ['a power from zero', new PowerLawIntensity(2, 0, 5, 2), (t) => (4 * t) / 25],
  ['a power with an offset', new PowerLawIntensity(2, 1.5, 5, 0.5), (t) => 0.2 / Math.sqrt(1.5 + t / 5)],
  ['a profile', phases.intensity(({ factor }) => factor), factorAt],
])('%s', (_, intensity, rateAt) => {
  it('integrates its rate, past the end of the mission too', () => {
    for (const from of [0, 1.25, 4, 13.75, 20, 37.5])
      for (const length of [0.25, 3, 20, 45.5])
        expect(intensity.between(from, from + length)).toBeCloseTo(integral(rateAt, from, from + length), 6)
  })

  it('inverts the integral, and never lands where the rate is zero', () => {
    const random = new Random(1)
    for (let trial = 0; trial < 500; trial++) {
      const [from, amount] = [60 * random.uniform(), 300 * random.uniform() ** 3]
      const time = intensity.after(from, amount)
      expect(intensity.between(from, time)).toBeCloseTo(amount, 8)
      expect(rateAt(time)).toBeGreaterThan(0)
    }
  })
})

it('keeps the digits of a short span late in a power law', () => {
  expect(new PowerLawIntensity(1, 0, 1, 3).between(2 ** 30, 2 ** 30 + 2 ** -20) / (3 * 2 ** 40)).toBeCloseTo(
    1,
    12,
  )
})

it('puts all of an intensity at the start into the first span', () => {
  const intensity = new AtStart(4)
  expect([
    intensity.between(0, 1e-9),
    intensity.between(1e-9, 5),
    drawTime(intensity, 0, 5, new Random(1)),
  ]).toEqual([4, 0, 0])
})

it('names what holds at a time, and its share of the mission', () => {
  const labelAt = (time) => phases.labels[phases.labelAt(time)]
  expect([0, 3, 14, 19.9, 20].map(labelAt)).toEqual([
    'launch, quiet',
    'shielded, anomaly',
    'cruise, storm, quiet',
    'off',
    'launch, quiet',
  ])
  phases.timeShares().forEach((share, label) => {
    expect(share).toBeCloseTo(integral((time) => Number(phases.labelAt(time) === label), 0, 20) / 20, 10)
  })
})

it('finds the last value within a limit', () => {
  expect([-1, 0, 2, 2.5, 9].map((limit) => lastAtMost([0, 2, 2, 5], limit))).toEqual([0, 0, 2, 2, 3])
})
