import type { Weibull } from './weibull'

export type Particle = 'ions' | 'protons'

/** What a cross-section counts: flipped cells, or strikes, each of which may flip several. */
export type Counted = 'flips' | 'events'

/** One run of a beam test, at an LET in MeV·cm²/mg or an energy in MeV. Cross-sections are in cm² per bit. */
export interface MeasuredPoint {
  x: number
  crossSection: number
  /** The exact 95 % limits of a count. `high` alone is the upper limit that the table gives. */
  low?: number
  high?: number
  count?: number
  /** The fluence per cm², times the bits. */
  exposure?: number
}

/** What may be wrong with a rate that comes from test data. */
export interface RateWarning {
  text: string
  /** By how much the rate could change, either way, as far as that is known. */
  factor: number
}

/** The text of a data file. */
export interface DataFile {
  text: string
  /** For messages only. */
  name?: string
  /** Of the two columns of a table whose header gives none. */
  units?: string[]
  /** Of a spectrum of fluences: the time over which they were gathered. */
  durationHours?: number
}

/** A spectrum and a curve, or measured points to fit a curve to, with or without a spectrum. In CREME96's units. */
export interface RateRequest {
  spectrum?: DataFile
  /** Onset, width, power and plateau: for ions in MeV·cm²/mg and µm², for protons in MeV and 10⁻¹² cm². */
  weibull?: number[]
  /** The three sides of the sensitive volume in µm, depth last. */
  box?: number[]
  fit?: DataFile
  /** Of the tested device, for a table of counts with fluences, or of cross-sections per device. */
  bits?: number
  /** By default what the table's heading says, or else flips. */
  counts?: Counted
  /** The mean size of an event, which turns a rate of events into one of flips. */
  flipsPerEvent?: number
}

/** A spectrum, and measured points that are the curve themselves. */
export interface TabulatedRateRequest extends Omit<RateRequest, 'weibull' | 'fit'> {
  points: DataFile
}

export interface RateResult {
  particle: Particle
  /** Flipped cells. Absent without a spectrum. */
  perBitDay?: number
  /** The 95 % interval of `perBitDay` that the counts of a fit leave. */
  interval?: { low: number; high: number }
  /** What the curve counts. */
  counts?: Counted
  measured?: MeasuredPoint[]
  weibull: Weibull
  box?: number[]
  /** How many points were fitted, by what factors the curve misses them, and whether they determine it. */
  fit?: {
    points: number
    typicalFactor: number
    worstFactor: number
    determined: boolean
    method?: 'least squares' | 'Poisson likelihood'
  }
  notes: string[]
}

export interface TabulatedRateResult extends Omit<RateResult, 'weibull' | 'fit' | 'interval'> {
  /** Pairs of LET or energy, and cm² per bit. */
  points: [number, number][]
}
