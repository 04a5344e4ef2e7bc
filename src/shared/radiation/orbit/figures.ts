// The layout of figures.json, which scripts/orbit-figures.js computes and ./built-in reads.
import { range } from '@shared/base/math/combinations'
import type { Ap8Map } from './ap8'
import type { OrbitName } from './orbit'
import type { TrappedProtons } from './trapped'

export interface Figures {
  circular: Record<Ap8Map['solar'], CircularFigures[]>
  /** 10⁴ × the cosine of the magnetic latitude, at each of `CUT_OFF_ALTITUDES`, on `CUT_OFF_GRID`. */
  cutOff: number[][][]
  /** The named orbits that are not low circles. */
  named: Partial<Record<OrbitName, NamedFigures>>
}

/** For one of `ALTITUDES`. */
export interface CircularFigures {
  /** The mean spectrum at each of `INCLINATIONS`, as `packSpectrum` writes it. */
  spectra: number[][]
  /** The shape of the Anomaly on `ANOMALY_GRID`, which times the passes: a row of `packShare` for each latitude. */
  anomaly: string[]
}

export interface NamedFigures extends Record<Ap8Map['solar'], TrappedProtons> {
  /** 10⁴ × the cosine of the magnetic latitude at the orbit's `NAMED_SAMPLES` spread samples, and then along its track. */
  cutOff: number[]
}

/** Rows run north from −`reach`, and columns east from −180°. All are in degrees. */
export interface Grid {
  reach: number
  latitudeStep: number
  longitudeStep: number
}

/** In km, closest where the atmosphere ends the belt. */
export const ALTITUDES = [
  300, 320, 340, 360, 380, 400, 425, 450, 475, 500, 550, 600, 650, 700, 800, 900, 1000, 1150, 1300, 1500,
  1750, 2000,
]
/** In degrees. A retrograde orbit has the means of its mirror image. */
export const INCLINATIONS = [
  ...range(20).map((index) => 2 * index),
  ...range(11).map((index) => 40 + 5 * index),
]
export const CUT_OFF_ALTITUDES = [300, 1000, 2000]
export const CUT_OFF_GRID: Grid = { reach: 90, latitudeStep: 3, longitudeStep: 10 }
export const ANOMALY_GRID: Grid = { reach: 60, latitudeStep: 2, longitudeStep: 4 }
export const COSINE_SCALE = 1e4
export const NAMED_SAMPLES = 1000

const LOG_SCALE = 2000
/** From the peak downwards, each 1.2 times less than the last. A space is no flux. */
const SHARE_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-*/<=>!#$%&'
const SHARE_RATIO = 1.2

/** The changes in 2000 · ln(flux) from one energy to the next, for as long as there is flux. */
export function packSpectrum(flux: number[]): number[] {
  const logs = flux.slice(0, [...flux, 0].indexOf(0)).map((value) => Math.round(LOG_SCALE * Math.log(value)))
  return logs.map((log, index) => log - (logs[index - 1] ?? 0))
}

export function unpackSpectrum(changes: number[]): number[] {
  let log = 0
  return changes.map((change) => Math.exp((log += change) / LOG_SCALE))
}

/** A flux as a share of the highest at its altitude. */
export function packShare(share: number): string {
  return SHARE_LETTERS[Math.round(-Math.log(share) / Math.log(SHARE_RATIO))] ?? ' '
}

export function unpackShare(letter: string = ' '): number {
  return letter === ' ' ? 0 : SHARE_RATIO ** -SHARE_LETTERS.indexOf(letter)
}

export function tabulate<T>(
  { reach, latitudeStep, longitudeStep }: Grid,
  valueAt: (latitude: number, longitude: number) => T,
): T[][] {
  return range((2 * reach) / latitudeStep + 1).map((row) =>
    range(360 / longitudeStep).map((column) =>
      valueAt(row * latitudeStep - reach, column * longitudeStep - 180),
    ),
  )
}

/** Bilinear, and 0 beyond the grid's reach. */
export function lookUp(
  { reach, latitudeStep, longitudeStep }: Grid,
  rows: number[][],
  longitude: number,
  latitude: number,
): number {
  if (Math.abs(latitude) > reach) return 0
  const north = (latitude + reach) / latitudeStep
  const east = (longitude + 540) / longitudeStep
  const row = Math.min(Math.floor(north), rows.length - 2)
  return (row + 1 - north) * alongRow(rows[row], east) + (north - row) * alongRow(rows[row + 1], east)
}

function alongRow(values: number[], east: number): number {
  const column = Math.floor(east)
  const west = values[column % values.length]
  return west + (east - column) * (values[(column + 1) % values.length] - west)
}
