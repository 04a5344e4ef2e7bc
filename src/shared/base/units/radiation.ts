import { type Powers, readCompoundUnit, scaleAs } from './compound'
import type { Dimension } from './quantity'

export const LET: Powers = { MeV: 1, cm: 2, mg: -1 }
export const ENERGY: Powers = { MeV: 1 }
export const AREA_PER_BIT: Powers = { cm: 2, bit: -1 }
export const FLUX: Powers = { cm: -2, s: -1 }

function compound(expected: string, powers: Powers): Dimension {
  return {
    expected,
    convert(value, unit) {
      const scale = scaleAs(readCompoundUnit(unit), powers)
      return scale && value * scale
    },
  }
}

/** In MeV·cm²/mg. */
export const linearEnergyTransfer = compound('an LET, such as "0.5 MeV cm2/mg"', LET)
/** In MeV. */
export const energy = compound('an energy, such as "30 MeV"', ENERGY)
/** In cm. */
export const length = compound('a length, such as "1 um"', { cm: 1 })
/** In cm² per bit. A bare area is refused, because test reports give it per device as often as per bit. */
export const areaPerBit = compound('an area per bit, such as "1e-14 cm2/bit" or "2 um2/bit"', AREA_PER_BIT)
/** Per cm² and second, from all directions. */
export const particleFlux = compound('a flux, such as "13 /cm2/h"', FLUX)
