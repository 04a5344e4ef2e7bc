import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { relativeHalfWidth } from '@shared/base/math/intervals'
import { Category } from '@main/simulation/rare/tally'
import { expectAgreement, expected, modelOf, reference, simulate } from '../../../support/simulate'
import { bothEngines } from './both-engines'
import { surveyOf } from './support'

// A hot mission under a strong code has too many faults to play often, so these are the seeds that are quick.
const SEEDS = [
  2,
  4,
  5,
  7,
  11,
  12,
  13,
  14,
  18,
  21,
  ...range(3, 47),
  53,
  55,
  57,
  ...range(3, 59),
  63,
  64,
  66,
  70,
  73,
  74,
  76,
  ...range(4, 81),
  86,
]

it.each(SEEDS)('agrees with the direct engine on random scenario %i', async (seed) => {
  const { pairs } = await bothEngines(seed, 1e6, 0.03)
  for (const estimate of pairs.failure) expect(relativeHalfWidth(estimate)).toBeLessThan(0.2)
  for (const [rare, direct] of Object.values(pairs)) expectAgreement(rare, direct)
})

it.each(Object.entries(expected))('gives the known answer of %s within 3 %%', async (name, known) => {
  const skip = known.mttfHours ? [] : ['mttf', 'split']
  const result = await simulate(reference(name), { engine: 'rare', precision: 0.01, skip })
  expect(result.engine).toBe('rare')
  for (const [figure, value] of Object.entries(known))
    expect(Math.abs(result[figure].value / value - 1)).toBeLessThan(0.03)
})

const subjects = import.meta.glob('../cases/*.ts', { eager: true, import: 'cases' })

describe.each(Object.entries(subjects))('on %s', (_, cases) => {
  it.each(cases.filter(({ scenario }) => !scenario.memory.spares))(
    '$name',
    async ({ scenario, failure, sdc }) => {
      const { estimates } = await surveyOf(modelOf(scenario), 0.04, 1, 100_000)
      expectAgreement(estimates.under(Category.All), failure)
      if (sdc !== undefined) expectAgreement(estimates.under(Category.Sdc), sdc)
    },
  )
})
