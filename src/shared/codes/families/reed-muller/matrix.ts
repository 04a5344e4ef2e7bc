import { popCount } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'

/**
 * A codeword of RM(r,m) lists the values of a polynomial f of degree up to r at all points of m bits. The
 * points with up to r ones hold the data. By Möbius inversion they fix f at each other point x:
 * f(x) = Σ C(|x|−|y|−1, r−|y|)·f(y), over the data points y whose ones are all in x.
 */
export function reedMullerMatrix(r: number, m: number): ParityCheck {
  const dataPoints = range(2 ** m).filter((point) => popCount(point) <= r)
  const checkPoints = range(2 ** m).filter((point) => popCount(point) > r)
  const entry = (x: number, y: number): number =>
    (x & y) === y ? choose(popCount(x) - popCount(y) - 1, r - popCount(y)) & 1 : 0
  const columns = dataPoints.map((y) =>
    checkPoints.reduce((column, x, row) => column | (entry(x, y) << row), 0),
  )
  return withIdentity(columns, checkPoints.length)
}
