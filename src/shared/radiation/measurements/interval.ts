import { type Folded, quickRate } from '../fold'
import type { Spectrum } from '../spectrum'
import type { Fit } from './fit'

/** The 95 % interval per bit and second of a fitted curve's rate, if the fit had counts. The box is held fixed. */
export function rateInterval(
  { factorsOn }: Fit,
  spectrum: Spectrum,
  { perBitSecond, box }: Folded,
): { low: number; high: number } | undefined {
  if (!factorsOn || perBitSecond === 0) return undefined
  const [low, high] = factorsOn(quickRate(spectrum, box)).map((factor) => factor * perBitSecond)
  return Number.isFinite(high) ? { low, high } : undefined
}

export function describeInterval(countsEvents: boolean): string {
  const scope = 'The interval covers the counts alone, and not the fluences, the spectrum or the model.'
  return countsEvents ? scope : `${scope} It and the bars are too narrow if one strike flips several cells.`
}
