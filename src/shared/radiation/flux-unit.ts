import { InputError } from '@shared/base/errors/input-error'
import { formatDuration } from '@shared/base/numbers/format'
import { type CompoundUnit, type Powers, scaleAs } from '@shared/base/units/compound'
import { ENERGY, FLUX, LET } from '@shared/base/units/radiation'
import { SECONDS_PER_HOUR } from '@shared/base/units/time'
import type { Particle, RateWarning } from './rate'

export interface FluxUnit {
  form: 'integral' | 'differential'
  isFluence: boolean
  /** To the units of `Spectrum`. A fluence must also be divided by its hours. */
  scale: number
}

export function fluxUnit(unit: CompoundUnit | undefined, particle: Particle): FluxUnit | undefined {
  const isFluence = !unit?.powers.s
  const hours = isFluence ? 1 : undefined
  const integral = omnidirectionalScale(unit, {}, hours)
  const scale = integral ?? omnidirectionalScale(unit, particle === 'ions' ? LET : ENERGY, hours)
  return scale ? { form: integral ? 'integral' : 'differential', isFluence, scale } : undefined
}

/**
 * What turns an isotropic flux, or a fluence over `hours`, into a flux per cm² and second from all directions,
 * and per `per`.
 */
export function omnidirectionalScale(
  unit: CompoundUnit | undefined,
  per: Powers,
  hours?: number,
): number | undefined {
  const powers = {
    ...FLUX,
    ...(hours && { s: 0 }),
    cm: -2 - (per.cm ?? 0),
    MeV: -(per.MeV ?? 0),
    mg: -(per.mg ?? 0),
  }
  const perSteradian = scaleAs(unit, { ...powers, sr: -1 })
  const scale = perSteradian ? 4 * Math.PI * perSteradian : scaleAs(unit, powers)
  return scale && hours ? scale / (hours * SECONDS_PER_HOUR) : scale
}

export function needsDuration(finding: string): InputError {
  return new InputError(
    `${finding} Give the time that it covers, as with --spectrum-duration 2yr, or divide it by that time.`,
  )
}

export function refuseDuration(hours: number | undefined): void {
  if (hours !== undefined)
    throw new InputError('This spectrum is a flux, and not a fluence. Give no duration.')
}

export function spreadEvenly(hours: number): RateWarning {
  const text =
    `The fluence is spread evenly over ${formatDuration(hours)}. ` +
    'If it comes in bursts, as solar protons do, upsets pile up in a word more often than this mean rate gives.'
  return { text, factor: 1 }
}
