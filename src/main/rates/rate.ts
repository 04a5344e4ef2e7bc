import { inFile } from '@shared/base/errors/in-file'
import { InputError } from '@shared/base/errors/input-error'
import { SECONDS_PER_DAY } from '@shared/base/units/time'
import type { Box } from '@shared/radiation/chords'
import { type Fit, fitWeibull } from '@shared/radiation/fit'
import { CM_PER_MICRON, fold } from '@shared/radiation/fold'
import { readMeasurements, readSpectrum } from '@shared/radiation/read'
import type { Particle } from '@shared/radiation/spectrum'
import type { Weibull } from '@shared/radiation/weibull'
import { readDataFile } from '@main/files/read'

export interface RateFlags {
  spectrum?: string
  weibull?: number[]
  box?: number[]
  fit?: string
  spectrumUnits?: string[]
  fitUnits?: string[]
}

/** In CREME96's units, as the flags are. */
export interface RateResult {
  particle: Particle
  perBitDay?: number
  weibull: Weibull
  box?: number[]
  fit?: Omit<Fit, 'curve' | 'notes'> & { points: number }
  notes: string[]
}

/** CREME96's unit of the plateau, in cm². */
const PLATEAU_UNITS: Record<Particle, number> = { ions: 1e-8, protons: 1e-12 }

export async function rateResult(flags: RateFlags): Promise<RateResult> {
  const { spectrum: file, weibull, box, fit } = flags
  if (flags.fitUnits && fit === undefined) throw new InputError('--fit-units needs --fit.')
  if (file === undefined && (box || flags.spectrumUnits))
    throw new InputError('--box and --spectrum-units need --spectrum.')
  if (fit === undefined && (file === undefined || !weibull))
    throw new InputError('Expected --spectrum with --weibull, or --fit with or without --spectrum.')
  const fitted = fit === undefined ? undefined : await fitFile(fit, flags.fitUnits)
  if (file === undefined) return fitted!

  const text = await readDataFile(file)
  const spectrum = inFile(file, () => readSpectrum(text, flags.spectrumUnits))
  const { particle } = spectrum
  if (fitted && fitted.particle !== particle)
    throw new InputError(`The cross-sections are for ${fitted.particle}, but the spectrum is of ${particle}.`)
  const [onset, width, power, plateau] = weibull ?? []
  const curve = fitted?.weibull ?? { onset, width, power, plateau }
  const folded = fold(
    spectrum,
    { ...curve, plateau: curve.plateau * PLATEAU_UNITS[particle] },
    box?.map((side) => side * CM_PER_MICRON) as Box | undefined,
  )
  return {
    particle,
    perBitDay: folded.perBitSecond * SECONDS_PER_DAY,
    weibull: curve,
    box: box ?? folded.box?.map((side) => side / CM_PER_MICRON),
    fit: fitted?.fit,
    notes: [...(fitted?.notes ?? []), ...folded.notes],
  }
}

async function fitFile(file: string, units?: string[]): Promise<RateResult> {
  const text = await readDataFile(file)
  return inFile(file, () => {
    const { particle, points } = readMeasurements(text, units)
    const { curve, notes, ...quality } = fitWeibull(points)
    const weibull = { ...curve, plateau: curve.plateau / PLATEAU_UNITS[particle] }
    return { particle, weibull, fit: { points: points.length, ...quality }, notes }
  })
}
