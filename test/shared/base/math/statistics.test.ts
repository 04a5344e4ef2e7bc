import { positiveMean, proportion } from '@shared/base/math/intervals'
import { drawPoisson } from '@shared/base/math/poisson'
import { Random } from '@shared/base/math/random'
import { expect, it } from 'vitest'

it.each([0.03, 3, 12, 60])('draws Poisson counts with mean %s', (mean) => {
  const [random, draws, counts] = [new Random(1), 200_000, new Array(200).fill(0)]
  for (let i = 0; i < draws; i++) counts[drawPoisson(random, mean)]++
  let wanted = draws * Math.exp(-mean)
  counts.forEach((count, k) => {
    expect(Math.abs(count - wanted)).toBeLessThan(4 * Math.sqrt(wanted) + 2)
    wanted *= mean / (k + 1)
  })
})

it('gives neighbouring streams unrelated first draws', () => {
  const [bins, streams] = [new Array(64).fill(0), 64_000]
  for (let i = 0; i < streams; i++)
    bins[8 * new Random(1, 0, 2 * i).below(8) + new Random(1, 0, 2 * i + 1).below(8)]++
  // χ² with 63 degrees of freedom exceeds 104 once in a thousand.
  expect(bins.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(104)
})

it("ends Wilson's interval where the score test just rejects", () => {
  const { low, high } = proportion(81, 263)
  for (const end of [low, high])
    expect(Math.abs(81 / 263 - end) / Math.sqrt((end * (1 - end)) / 263)).toBeCloseTo(1.96, 3)
})

it('holds the mean of 50 exponential lifetimes about 95 times in 100', () => {
  const random = new Random(1)
  const means = Array.from({ length: 4000 }, () =>
    positiveMean(Array.from({ length: 50 }, () => random.exponential())),
  )
  const held = means.filter(({ low, high }) => low <= 1 && 1 <= high).length / means.length
  expect(Math.abs(held - 0.95)).toBeLessThan(0.015)
})
