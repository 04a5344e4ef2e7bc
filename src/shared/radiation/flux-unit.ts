import { type CompoundUnit, type Powers, scaleAs } from '@shared/base/units/compound'
import { FLUX } from '@shared/base/units/radiation'

/** What turns an isotropic flux into one per cm² and second from all directions, and per `per` if given. */
export function omnidirectionalScale(unit: CompoundUnit | undefined, per: Powers = {}): number | undefined {
  const powers = { ...FLUX, cm: -2 - (per.cm ?? 0), MeV: -(per.MeV ?? 0), mg: -(per.mg ?? 0) }
  const perSteradian = scaleAs(unit, { ...powers, sr: -1 })
  return perSteradian ? 4 * Math.PI * perSteradian : scaleAs(unit, powers)
}
