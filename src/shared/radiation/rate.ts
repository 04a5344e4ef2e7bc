import type { Weibull } from './weibull'

export type Particle = 'ions' | 'protons'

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
}

/** A spectrum and a curve, or measured points to fit a curve to, with or without a spectrum. In CREME96's units. */
export interface RateRequest {
  spectrum?: DataFile
  /** Onset, width, power and plateau: for ions in MeV·cm²/mg and µm², for protons in MeV and 10⁻¹² cm². */
  weibull?: number[]
  /** The three sides of the sensitive volume in µm, depth last. */
  box?: number[]
  fit?: DataFile
}

export interface RateResult {
  particle: Particle
  /** Absent without a spectrum. */
  perBitDay?: number
  weibull: Weibull
  box?: number[]
  /** How many points were fitted, by what factors the curve misses them, and whether they determine it. */
  fit?: { points: number; typicalFactor: number; worstFactor: number; determined: boolean }
  notes: string[]
}
