import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'

/**
 * A SEC matrix with the fewest rows, which also detects many double errors. It has every odd-weight column,
 * and two of those sum to an even syndrome, of which few are columns. The even ones are taken from the top,
 * where they share a row, so that no two sum to a third for as long as that is possible.
 */
export function shortenedSecMatrix(k: number): ParityCheck {
  let rows = 2
  while (2 ** rows <= k + rows) rows++
  const candidates = range(2 ** rows).filter((column) => popCount(column) > 1)
  const odd = candidates.filter((column) => popCount(column) % 2 === 1)
  const even = candidates.filter((column) => popCount(column) % 2 === 0)
  return withIdentity([...odd, ...even.reverse()].slice(0, k), rows)
}
