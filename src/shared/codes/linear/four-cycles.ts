import type { ParityCheck } from './parity-check'
import { SyndromeIndex } from './syndrome-index'

/** Counts of the sets of four columns that sum to zero, in Dutta and Touba's terms. */
export interface FourCycles {
  total: number
  /** With an adjacent pair, for which a decoder of adjacent pairs mistakes the other two bits. */
  bad: number
  /** Made of two adjacent pairs, which no decoder can tell apart. These are also bad. */
  forbidden: number
}

/** The columns must be distinct and non-zero, as in any code that corrects single errors. */
export function countFourCycles({ columns, checkPositions }: ParityCheck): FourCycles {
  const signed = columns.map((column) => column | 0)
  const index = new SyndromeIndex(signed, checkPositions.length)
  const cycles = { total: 0, bad: 0, forbidden: 0 }
  for (let a = 0; a < signed.length; a++) {
    for (let b = a + 1; b < signed.length; b++) {
      for (let c = b + 1; c < signed.length; c++) {
        const d = index.find(signed[a] ^ signed[b] ^ signed[c])
        if (d <= c) continue
        cycles.total++
        if (b === a + 1 || c === b + 1 || d === c + 1) cycles.bad++
        if (b === a + 1 && d === c + 1) cycles.forbidden++
      }
    }
  }
  return cycles
}
