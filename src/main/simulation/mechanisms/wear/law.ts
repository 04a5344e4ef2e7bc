import type { Setting } from '../../faults/mechanism'
import { ConstantIntensity, type Intensity, PowerLawIntensity } from '../../time/intensity'

/** The factor by which program-erase cycles raise error rates, (1 + cycles / scale)^exponent, over time. */
export interface WearLaw {
  at(time: number): number
  intensity: Intensity
  grows: boolean
}

export function wearLaw({ part: { wear }, schedule: { scrubs, writes }, duration }: Setting): WearLaw {
  const cyclesPerHour =
    ((scrubs?.intensity.between(0, duration) ?? 0) + (writes?.intensity.between(0, duration) ?? 0)) / duration
  const { cycles = 0, scale = 1, exponent = 0 } = wear ?? {}
  const [start, hours] = [1 + cycles / scale, scale / cyclesPerHour]
  const grows = exponent > 0 && cyclesPerHour > 0
  return {
    at: (time) => (grows ? start + time / hours : start) ** exponent,
    intensity: grows
      ? new PowerLawIntensity(hours / (exponent + 1), start, hours, exponent + 1)
      : new ConstantIntensity(start ** exponent),
    grows,
  }
}
