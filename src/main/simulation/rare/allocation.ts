import { sum } from './moments'

/** A round multiplies a stratum's samples by no more than this, since its first ones say little of its spread. */
export const MOST_GROWTH = 8

/**
 * The further samples of each stratum that should divide the variance of their sum by `factor`. Neyman's allocation:
 * samples in proportion to each stratum's standard deviation.
 */
export function allocate(
  strata: readonly { samples: number }[],
  uncertainties: number[],
  factor: number,
): number[] {
  const largest = Math.max(...uncertainties)
  if (!(largest > 0)) return strata.map(() => 0)
  // Scaled, because the squares of tiny probabilities underflow.
  const squares = uncertainties.map((uncertainty) => (uncertainty / largest) ** 2)
  const deviations = squares.map((square, stratum) => Math.sqrt(square * strata[stratum].samples))
  const total = sum(deviations)
  const wanted = sum(squares) / Math.min(1.1 * factor, MOST_GROWTH)
  return strata.map(({ samples }, stratum) =>
    Math.ceil(Math.min(Math.max((deviations[stratum] * total) / wanted - samples, 0), MOST_GROWTH * samples)),
  )
}
