import { poissonTail } from '@shared/base/math/poisson'
import { countOf, formatNumber, formatPercent } from '@shared/base/numbers/format'
import type { Cycle } from './read'

/** A sound log is doubted this seldom. */
const FALSE_ALARM = 1e-6
const MOST_BANDS = 17
const LEAST_IN_BAND = 10

/** Pearson's χ² on one address of each event, in equal bands of the addresses that the log reaches. */
export function unevenSpread(addresses: number[]): string[] {
  const top = highest(addresses) + 1
  // With an odd number of bands, the χ² tail is a Poisson sum.
  const half = Math.floor((Math.min(MOST_BANDS, addresses.length / LEAST_IN_BAND, top) - 1) / 2)
  if (half < 1) return []
  const bands = 2 * half + 1
  const counts = Array<number>(bands).fill(0)
  for (const address of addresses) counts[Math.floor((address * bands) / top)]++
  const chiSquared = counts.reduce((sum, count, band) => {
    const width = Math.ceil(((band + 1) * top) / bands) - Math.ceil((band * top) / bands)
    const expected = (addresses.length * width) / top
    return sum + (count - expected) ** 2 / expected
  }, 0)
  if (1 - poissonTail(half, chiSquared / 2) > FALSE_ALARM) return []
  return [
    `The errors are not spread evenly: ${bands} equal bands of addresses hold from ${Math.min(...counts)} to ${Math.max(...counts)} events. ` +
      'The method needs an even spread, so its signatures and events cannot be trusted. Look for a fault in the circuits around the cells, or an uneven beam.',
  ]
}

export function unreachedAddresses(addresses: number[], words: number): string[] {
  const share = (highest(addresses) + 1) / words
  if (share > 0.9 || share ** addresses.length > FALSE_ALARM) return []
  return [
    `All errors lie in the first ${formatPercent(share)} of the addresses. If only those were tested, give their number: what is put down to chance depends on it.`,
  ]
}

/** Within one run. A stuck cell, or a flip that was not rewritten, is counted again at every read. */
export function recurringCells(runs: Cycle[][], cells: number): string[] {
  let [repeats, byChance] = [0, 0]
  for (const cycles of runs) {
    const flips = cycles.flat()
    repeats += flips.length - new Set(flips).size
    byChance += cycles.reduce((sum, { length }) => sum + length * (flips.length - length), 0) / 2 / cells
  }
  if (repeats === 0 || poissonTail(repeats, byChance) > FALSE_ALARM) return []
  return [
    `${countOf(repeats, 'flip')} of the same cells came again in another read cycle, where chance gives ${formatNumber(byChance)}. ` +
      'Stuck cells, or flips that were not rewritten, make false signatures. Keep only the first line of each.',
  ]
}

function highest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0)
}
