import { inFile, InputError } from '@shared/base/errors/input-error'
import { SECONDS_PER_DAY } from '@shared/base/units/time'
import type { Box } from '@shared/radiation/chords'
import { fitWeibull } from '@shared/radiation/fit'
import { CM_PER_MICRON, fold } from '@shared/radiation/fold'
import type { DataFile, Particle, RateRequest, RateResult } from '@shared/radiation/rate'
import { readMeasurements, readSpectrum } from '@shared/radiation/read'

/** CREME96's unit of the plateau, in cm². */
const PLATEAU_UNITS: Record<Particle, number> = { ions: 1e-8, protons: 1e-12 }

/** Fits a cross-section curve, folds one with a spectrum, or both. */
export function upsetRate({ spectrum: file, weibull, box, fit }: RateRequest): RateResult {
  if (!fit === !weibull || (!file && (weibull || box)))
    throw new InputError(
      'Expected a spectrum with a Weibull curve, or points to fit with or without a spectrum.',
    )
  if (weibull && weibull.length !== 4)
    throw new InputError('Expected a curve of four numbers: onset, width, power and plateau.')
  if (box && box.length !== 3) throw new InputError('Expected a box of three sides.')
  const fitted = fit && fitTable(fit)
  if (!file) return fitted!

  const spectrum = inFile(file.name ?? 'spectrum', () => readSpectrum(file.text, file.units))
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

function fitTable({ text, name = 'fit', units }: DataFile): RateResult {
  return inFile(name, () => {
    const { particle, points } = readMeasurements(text, units)
    const { curve, notes, ...quality } = fitWeibull(points)
    const weibull = { ...curve, plateau: curve.plateau / PLATEAU_UNITS[particle] }
    return { particle, weibull, fit: { points: points.length, ...quality }, notes }
  })
}
