import { requireWhole } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import type { AreaErrors, ErrorControl } from '@shared/codes/areas/area-errors'
import { BYTE_BITS, byteYardstick, MOST_BYTE_CHECK_BITS } from '@shared/codes/matrices/yardsticks'
import type { Driver, Findings, GoalOf } from '../driver/driver'
import { designForErrors } from './error-sets'

/** A longer word has more pairs of bits than a code may list. */
const MOST_DATA_BITS = 400

/** Makes Kaneda's matrix lighter, and searches from nothing with fewer check bits than his construction needs. */
export async function designS4ed({ kind, k, checkBits }: GoalOf<'s4ed'>, driver: Driver): Promise<Findings> {
  requireWhole('The number of data bits', k, 1, MOST_DATA_BITS)
  if (checkBits !== undefined) requireWhole('The number of check bits', checkBits, 1, MOST_BYTE_CHECK_BITS)
  return designForErrors(
    {
      name: kind,
      k,
      sizes: checkBits === undefined ? range(MOST_BYTE_CHECK_BITS, 1) : [checkBits],
      prefer: 'lightest-matrix',
      controlAt: (r) => byteControl(k + r),
      knownAt: (r) => byteYardstick(k, r),
    },
    driver,
  )
}

function byteControl(n: number): ErrorControl {
  const bytes = range(Math.ceil(n / BYTE_BITS)).map((byte): AreaErrors & { size: number } => {
    const first = byte * BYTE_BITS
    const size = Math.min(BYTE_BITS, n - first)
    return { kind: 'flips', size, area: { first, last: first + size - 1 } }
  })
  return {
    correct: [{ kind: 'flips', size: 1 }],
    detect: [{ kind: 'flips', size: 2 }, ...bytes.filter(({ size }) => size > 2)],
  }
}
