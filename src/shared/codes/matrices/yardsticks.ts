// Known matrices and bounds, against which a designed code is measured.
import { daecMatrix, SIZES } from '../families/daec/matrices'
import { hsiaoMatrix } from '../families/hsiao/matrix'
import { fewestCheckBits, s4edMatrix } from '../families/s4ed/matrix'
import type { ParityCheck } from '../linear/parity-check'

export { fewestMiscorrectedTriples } from '../families/erasure/formulas'
export { BYTE_BITS, MOST_CHECK_BITS as MOST_BYTE_CHECK_BITS } from '../families/s4ed/matrix'

export interface Yardstick {
  name: string
  matrix: ParityCheck
}

export function secdedYardsticks(k: number): Yardstick[] {
  return [{ name: 'Hsiao', matrix: hsiaoMatrix(k) }]
}

export function adjacentYardsticks(k: number): Yardstick[] {
  return SIZES.includes(k) ? [{ name: 'Dutta and Touba', matrix: daecMatrix(k) }] : []
}

/** The constructed code that detects any error in a byte, if r check bits are enough for it. */
export function byteYardstick(k: number, r: number): Yardstick | undefined {
  return r < fewestCheckBits(k) ? undefined : { name: `s4ed:k=${k},r=${r}`, matrix: s4edMatrix(k, r) }
}
