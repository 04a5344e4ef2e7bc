import type { Cluster } from '@shared/memory/plane'
import type { RateWarning } from '@shared/radiation/rate'
import { meanSize, type WrittenClusters } from './clusters'

/** The upsets of one cause. */
export interface Upsets {
  /** As in "the strikes of …". */
  cause: string
  /** Flipped cells per cell and hour. */
  rate: number
  strikes: WrittenClusters
}

/** Stands for what the clusters that were not stated could do to the rate of failures. */
const UNKNOWN_FACTOR = 2
const NEGLIGIBLE_SHARE = 0.01

/**
 * The clusters of all causes together. A cause's share is that of its strikes, which come at its rate of flips over
 * its mean size. So each shape keeps the rate that it would have by itself.
 */
export function mixClusters(causes: Upsets[]): WrittenClusters & { warnings: RateWarning[] } {
  const striking = causes.filter(({ rate }) => rate > 0)
  const [{ strikes: first }] = striking.length > 0 ? striking : causes
  if (striking.every(({ strikes }) => strikes === first)) return { ...first, warnings: [] }

  const rates = striking.map(({ rate, strikes }) => rate / meanSize(strikes.clusters))
  const total = rates.reduce((sum, rate) => sum + rate, 0)
  const byShape = new Map<string, Cluster>()
  striking.forEach(({ strikes }, index) => {
    for (const { cells, weight } of strikes.clusters) {
      const before = byShape.get(String(cells))?.weight ?? 0
      byShape.set(String(cells), { cells, weight: before + (weight * rates[index]) / total })
    }
  })
  const clusters = [...byShape.values()].filter(({ weight }) => weight > 0)
  // Histograms without a tallness mix into another, whose effect a run can then work out.
  const onlySizes = striking.every(({ strikes }) => strikes.assumedClusters)
  const warnings = striking.flatMap(({ cause, strikes: { assumedClusters: assumed } }, index) => {
    if (!assumed || rates[index] < NEGLIGIBLE_SHARE * total) return []
    if (assumed === 'single cells')
      return `The part states no clusters for ${cause}, so each of those strikes is taken to flip one cell.`
    return onlySizes
      ? []
      : `The clusters for ${cause} have sizes but no "tall", so each further cell is taken to add a row or a column with equal odds.`
  })
  return {
    clusters,
    assumedClusters: onlySizes ? { sizes: sharesBySize(clusters) } : undefined,
    warnings: warnings.map((text) => ({ text, factor: UNKNOWN_FACTOR })),
  }
}

function sharesBySize(clusters: Cluster[]): number[] {
  const shares = Array<number>(Math.max(...clusters.map(({ cells }) => cells.length))).fill(0)
  for (const { cells, weight } of clusters) shares[cells.length - 1] += weight
  return shares
}
