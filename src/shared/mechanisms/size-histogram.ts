import { choose, range } from '@shared/base/math/combinations'
import type { Cluster } from '@shared/memory/plane'

/**
 * The shapes for counts of strikes of size 1, 2, … Each cell after the first adds a row with the chance `tall`,
 * and else a column, so that height − 1 is Binomial(size − 1, tall) and the width is size − height + 1.
 */
export function clustersOfSizes(counts: number[], tall: number): Cluster[] {
  const total = counts.reduce((sum, count) => sum + count, 0)
  return counts
    .flatMap((count, steps) =>
      range(steps + 1).map((down) => ({
        cells: staircase(steps, down),
        weight: (count / total) * choose(steps, down) * tall ** down * (1 - tall) ** (steps - down),
      })),
    )
    .filter(({ weight }) => weight > 0)
}

/** A path whose steps down are spread evenly among its steps to the right. */
function staircase(steps: number, down: number): Cluster['cells'] {
  return range(steps + 1).map((step) => {
    const row = step && Math.round((step * down) / steps)
    return [row, step - row]
  })
}
