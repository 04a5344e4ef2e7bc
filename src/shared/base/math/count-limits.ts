import { Z95 } from './intervals'
import { poissonTail } from './poisson'

/** From here on, the cube root's approximation gives the limits to six digits. */
const MANY = 2000

/** The exact 95 % limits of a Poisson mean, χ²(0.025; 2n) / 2 and χ²(0.975; 2n + 2) / 2, after Garwood, 1936. */
export function countLimits(count: number): [low: number, high: number] {
  if (count >= MANY) return [chiSquare(-Z95, 2 * count) / 2, chiSquare(Z95, 2 * count + 2) / 2]
  return [count && meanWithTail(count, 0.025), meanWithTail(count + 1, 0.975)]
}

/** The quantile of χ² that matches the normal one `z`, by the approximation of Wilson and Hilferty, 1931. */
export function chiSquare(z: number, freedom: number): number {
  const variance = 2 / (9 * freedom)
  return freedom * (1 - variance + z * Math.sqrt(variance)) ** 3
}

function meanWithTail(count: number, tail: number): number {
  let [low, high] = [0, count + 3 * Math.sqrt(count) + 3]
  while (high - low > 1e-9 * high) {
    const middle = (low + high) / 2
    if (poissonTail(count, middle) < tail) low = middle
    else high = middle
  }
  return high
}
