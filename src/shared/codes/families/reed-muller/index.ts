import { z } from 'zod'
import { popCount } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { defineFamily } from '../../contract/family'
import { boundedDistanceCodec } from '../../linear/distance'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'

export const reedMuller = defineFamily({
  name: 'reed-muller',
  title: 'Reed-Muller',
  summary: 'Has 2^m bits at distance 2^(m−r): RM(2,5) corrects three flipped bits of 32 and detects four.',
  source: 'Reed, "A Class of Multiple-Error-Correcting Codes and the Decoding Scheme", 1954',
  parameters: z.object({
    r: z.int().min(1).max(4).default(2).describe('The order: m − 3 corrects three flipped bits, m − 2 one'),
    m: z.int().min(3).max(6).default(5).describe('A word has 2^m bits'),
  }),
  sizeKeys: ['r', 'm'],
  catalogue: ['reed-muller:r=1,m=4', 'reed-muller:r=2,m=5', 'reed-muller:r=3,m=5'],
  obstacle({ r, m }) {
    if (r > m - 2) return { reason: 'an order above m − 2 corrects nothing.', nearest: { r: m - 2 } }
    if (r >= m - 3) return undefined
    return { reason: 'an order below m − 3 needs too large a decoding table.', nearest: { r: m - 3 } }
  },
  create({ r, m }) {
    const distance = 2 ** (m - r)
    const caution = `Detection of ${distance / 2 + 1} flipped bits is not guaranteed.`
    return boundedDistanceCodec(reedMullerMatrix(r, m), distance, caution)
  },
})

/**
 * A codeword of RM(r,m) lists the values of a polynomial f of degree up to r at all points of m bits. The
 * points with up to r ones hold the data. By Möbius inversion they fix f at each other point x:
 * f(x) = Σ C(|x|−|y|−1, r−|y|)·f(y), over the data points y whose ones are all in x.
 */
function reedMullerMatrix(r: number, m: number): ParityCheck {
  const dataPoints = range(2 ** m).filter((point) => popCount(point) <= r)
  const checkPoints = range(2 ** m).filter((point) => popCount(point) > r)
  const entry = (x: number, y: number): number =>
    (x & y) === y ? choose(popCount(x) - popCount(y) - 1, r - popCount(y)) & 1 : 0
  const columns = dataPoints.map((y) =>
    checkPoints.reduce((column, x, row) => column | (entry(x, y) << row), 0),
  )
  return withIdentity(columns, checkPoints.length)
}
