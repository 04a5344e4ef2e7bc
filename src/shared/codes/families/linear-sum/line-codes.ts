import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'
import { hsiaoMatrix } from '../hsiao/matrix'
import type { Pairing } from './bit-rule'

/** A code for one row or one column of k data bits. */
interface LineCode {
  distance: number
  checkBits(k: number): number
  matrix(k: number): ParityCheck
}

function hammingCheckBits(k: number): number {
  let checks = 2
  while (2 ** checks <= k + checks) checks++
  return checks
}

const SED: LineCode = {
  distance: 2,
  checkBits: () => 1,
  matrix: (k) => withIdentity(Array<number>(k).fill(1), 1),
}

const SEC: LineCode = {
  distance: 3,
  checkBits: hammingCheckBits,
  /** The lightest columns, which need the fewest gates. */
  matrix(k) {
    const checks = hammingCheckBits(k)
    const columns = range(2 ** checks).filter((column) => popCount(column) > 1)
    return withIdentity(columns.sort((a, b) => popCount(a) - popCount(b)).slice(0, k), checks)
  },
}

const SEC_DED: LineCode = { distance: 4, checkBits: (k) => hammingCheckBits(k) + 1, matrix: hsiaoMatrix }

export const LINE_CODES: Record<Pairing, { row: LineCode; column: LineCode }> = {
  'sed-sed': { row: SED, column: SED },
  'sec-sec': { row: SEC, column: SEC },
  'secded-sed': { row: SEC_DED, column: SED },
  'secded-secded': { row: SEC_DED, column: SEC_DED },
}

/** The errors that a bit's row and column may hold together: ⌊(d − 1) / 2⌋, where d = d₁ + d₂ − 1. */
export function tolerance(pairing: Pairing): number {
  const { row, column } = LINE_CODES[pairing]
  return (row.distance + column.distance - 2) >> 1
}
