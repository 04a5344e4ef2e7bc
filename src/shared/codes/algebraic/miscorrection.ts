// A bounded-distance decoder miscorrects an error just when a codeword other than zero lies within t symbols of it.
// Those spheres do not overlap, so the chance is the mean number of codewords among the error's neighbours.
import { choose } from '@shared/base/math/combinations'

interface WeightedCode {
  /** In symbols, which take `q` values. */
  n: number
  q: number
  t: number
  /** The logarithm of the share of codewords among all words of a weight. */
  logDensity(weight: number): number
}

/** Of a random error in `wrong` symbols. A neighbour has some of them mended, some changed, and some others spoilt. */
function miscorrection({ n, q, t, logDensity }: WeightedCode, wrong: number): number {
  let chance = 0
  for (let mended = 0; mended <= Math.min(t, wrong); mended++) {
    const mostChanged = q > 2 ? Math.min(t, wrong) - mended : 0
    for (let changed = 0; changed <= mostChanged; changed++) {
      let logWays = Math.log(choose(wrong, mended) * choose(wrong - mended, changed))
      if (changed > 0) logWays += changed * Math.log(q - 2)
      for (let spoilt = 0; spoilt <= Math.min(t - mended - changed, n - wrong); spoilt++) {
        chance += Math.exp(logWays + logDensity(wrong - mended + spoilt))
        logWays += Math.log(((n - wrong - spoilt) * (q - 1)) / (spoilt + 1))
      }
    }
  }
  return chance
}

/** From its distance up, a long BCH code has nearly the weights of a random code: C(n, j) / 2^(n − k). */
export function bchMiscorrection(n: number, k: number, t: number, extended: boolean, wrong: number): number {
  const logDensity = (weight: number): number =>
    weight <= 2 * t || (extended && weight % 2 === 1) ? -Infinity : (k - n + Number(extended)) * Math.LN2
  return miscorrection({ n, q: 2, t, logDensity }, wrong)
}

/** A code of the distance d = n − k + 1 has C(n, j)·(q − 1)·Σ (−1)^i·C(j − 1, i)·q^(j − d − i) words of weight j. */
export function rsMiscorrection(n: number, k: number, q: number, wrong: number): number {
  const distance = n - k + 1
  const logDensity = (weight: number): number => {
    if (weight < distance) return -Infinity
    let sum = 0
    for (let i = 0, term = 1; i <= weight - distance; term *= -(weight - ++i) / (i * q)) sum += term
    return Math.log(sum) + (weight - distance) * Math.log(q) - (weight - 1) * Math.log(q - 1)
  }
  return miscorrection({ n, q, t: Math.floor((n - k) / 2), logDensity }, wrong)
}
