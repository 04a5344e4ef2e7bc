import { range } from '@shared/base/math/combinations'

export const ROW_BITS = 32
const MOST_ROWS = 5

/** The rows of a vector to show, by their first bits: all of a short one, and the first that matter of a long one. */
export function rowsToShow(length: number, notable: readonly number[]): number[] {
  const count = Math.ceil(length / ROW_BITS)
  const rows = count <= MOST_ROWS ? range(count) : notable.map((bit) => Math.floor(bit / ROW_BITS))
  return [...new Set(rows.length > 0 ? rows : [0])]
    .slice(0, MOST_ROWS)
    .sort((a, b) => a - b)
    .map((row) => row * ROW_BITS)
}

export function differingBits(a: string, b: string): number[] {
  return range(a.length).filter((bit) => a[bit] !== b[bit])
}

const MOST_LISTED = 8

/** "bit 3", "bits 3, 4", or the first of many and how many more. */
export function listBits(bits: readonly number[]): string {
  const more = bits.length > MOST_LISTED ? ` and ${bits.length - MOST_LISTED} more` : ''
  return `${bits.length === 1 ? 'bit' : 'bits'} ${bits.slice(0, MOST_LISTED).join(', ')}${more}`
}
