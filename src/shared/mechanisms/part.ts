import type { Cluster } from '@shared/memory/plane'
import type { RateWarning } from '@shared/radiation/rate'

/** How a part fails. Any mechanism may be absent, and any may be combined. Rates are per cell per hour. */
export interface Part {
  name?: string
  /** Where the figures come from, for reports. */
  source?: string

  /** Flipped cells per cell. Of one-way upsets, per cell that holds the value that can be lost. */
  upsetRate: number
  /** At least one; the weights add up to 1. */
  clusters: Cluster[]
  /** Set where the scenario does not state the clusters: it gives none, or only the counts of their sizes. */
  assumedClusters?: 'single cells' | { sizes: number[] }
  /** What may be wrong with a rate that comes from test data. */
  rateWarnings?: RateWarning[]
  upsetDirection?: 'both' | '1to0' | '0to1'
  stuckRate?: number
  intermittent?: Intermittent

  /** A cell's barrier has broken by time t with probability 1 − exp(−(t / life)^shape), and then reads 0. */
  breakdown?: { life: number; shape: number }
  /** Flips that come by themselves, whatever the environment. */
  retentionRate?: number
  /** The chance that one read by the workload flips a cell. Below 0.5. */
  readDisturb?: number
  /** The chance that one write leaves a cell wrong. Below 0.5. */
  writeErrorRate?: number
  wear?: Wear
  sensing?: Sensing

  /** Per DRAM device. */
  faultRates?: Partial<Record<DramMode, { transient: number; permanent: number }>>
  /** Per DRAM device: it returns garbage for `recovery` hours, and keeps its data. */
  interrupts?: { rate: number; recovery: number }

  /** Of as much of the part as stores `bits` bits: in any one currency, in watts and in grams. */
  cost?: { bits: number; price?: number; power?: number; mass?: number }
}

/** Episodes during which a cell reads wrong, whatever is written. */
export interface Intermittent {
  /** The codeword bits, ascending, at which episodes start. */
  bits: number[]
  /** Episodes per cell of those bits. */
  rate: number
  duration: number
  /** How many consecutive codeword bits an episode takes, as far as they are among `bits`. */
  burst: number
}

/**
 * Multiplies `writeErrorRate` and `retentionRate` by (1 + c / scale)^exponent after c program-erase cycles.
 * The count starts at `cycles`, and grows with the mean number of scrubs and writes of a word.
 */
export interface Wear {
  cycles: number
  scale: number
  exponent: number
}

/** The chances that a cell is flagged as erased, when it reads wrong and when it reads right. */
export interface FlagChances {
  wrong: number
  right: number
}

export interface Sensing extends FlagChances {
  /** Of a cell with a broken barrier, where they differ. */
  broken?: FlagChances
  /** Cells whose resistance in one state lies past the read reference: their share, and how they are flagged. */
  misread?: { reads: 0 | 1; share: number; flagged: FlagChances }[]
}

export const DRAM_MODES = ['bit', 'word', 'column', 'row', 'bank', 'device'] as const
export type DramMode = (typeof DRAM_MODES)[number]
