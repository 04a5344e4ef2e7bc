import { drawPoissonAtLeast, poissonTail, poissonTerm } from '@shared/base/math/poisson'
import { Random } from '@shared/base/math/random'
import { expect, it } from 'vitest'

const term = (count, mean) => (count === 0 ? Math.exp(-mean) : (term(count - 1, mean) * mean) / count)
const tail = (least, mean) =>
  Array.from({ length: 600 }, (_, i) => term(least + i, mean)).reduce((a, b) => a + b)
const PAIRS = [
  [0, 3],
  [1, 1e-12],
  [2, 1e-9],
  [3, 0.5],
  [2, 2],
  [4, 30],
  [300, 280],
]

it.each(PAIRS)('gives the chance of %i, and of as many or more, at a mean of %d', (count, mean) => {
  expect(poissonTerm(count, mean) / term(count, mean)).toBeCloseTo(1, 9)
  expect(poissonTail(count, mean) / tail(count, mean)).toBeCloseTo(1, 9)
})

it.each(PAIRS)('draws at least %i at a mean of %d', (least, mean) => {
  const random = new Random(1)
  const draws = Array.from({ length: 10_000 }, () => drawPoissonAtLeast(random, least, mean))
  expect(Math.min(...draws)).toBeGreaterThanOrEqual(least)
  for (const count of [least, least + 1, Math.max(least, Math.round(mean))]) {
    const chance = term(count, mean) / tail(least, mean)
    const share = draws.filter((draw) => draw === count).length / draws.length
    expect(Math.abs(share - chance)).toBeLessThan(
      4 * Math.sqrt(Math.abs(chance * (1 - chance)) / draws.length) + 1e-9,
    )
  }
})
