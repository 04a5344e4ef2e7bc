// Carries particles to the middle of a sphere of aluminium, slowing them continuously, and sorts them by energy or
// by LET in silicon. A particle that has energy E inside had E₀ outside, where range(E₀) = range(E) + thickness. So
// the flux above E inside is that above E₀ outside, less the nuclei that break up. Their fragments are left out.
import { range } from '@shared/base/math/combinations'
import type { Particle } from '../rate'
import type { DataPoint, Spectrum } from '../spectrum'
import type { Transmission } from './cut-off'
import { type Nucleus, rigidityOf, type Source, speedOf } from './nucleus'
import { ALUMINIUM, effectiveCharge, protonStopping, SILICON } from './stopping'

const PER_DECADE = 80
const LOG_STEP = Math.LN10 / PER_DECADE
/** In MeV per nucleon, from 0.1 to 10⁵. An `Integral` has a value for each. */
export const ENERGIES = range(6 * PER_DECADE + 1).map((index) => 10 ** (index / PER_DECADE - 1))
/** The flux per cm² and second, from all directions, above each of `ENERGIES`. */
export type Integral = Float64Array

export const PROTON: Nucleus = { charge: 1, mass: 1 }

const SPEEDS = ENERGIES.map(speedOf)
const IN_ALUMINIUM = ENERGIES.map((energy) => protonStopping(ALUMINIUM, energy))
const IN_SILICON = ENERGIES.map((energy) => protonStopping(SILICON, energy))
/** From per m² and steradian to per cm² and all directions. */
const WHOLE_SKY = (4 * Math.PI) / 1e4
const ATOMS_PER_GRAM = 6.022e23 / 26.98
/** In MeV·cm²/mg: from below the least LET of helium to above the greatest of uranium. */
const LETS = { lowest: 0.005, step: Math.LN10 / 50, count: 228 }
/** A part that slow protons upset sees the small differences between fluxes that are nearly equal. */
export const FLUX_DIGITS = 8
/** Of `ENERGIES`, a proton spectrum keeps one in so many. */
const PROTON_STRIDE = 5

const byCharge: Float64Array[] = []

/** At each of `ENERGIES`: an ion's stopping power over a proton's. */
function stoppingOverProton(charge: number): Float64Array {
  if (byCharge[charge]) return byCharge[charge]
  const ratios = new Float64Array(SPEEDS.length)
  for (let index = 0; index < ratios.length; index++)
    ratios[index] = effectiveCharge(charge, SPEEDS[index]) ** 2
  return (byCharge[charge] = ratios)
}

/** What the field lets through to the outside of the shield. */
export function arriving(source: Source, transmission: Transmission): Integral {
  const above = new Float64Array(ENERGIES.length)
  for (let index = ENERGIES.length - 2; index >= 0; index--) {
    const energy = Math.sqrt(ENERGIES[index] * ENERGIES[index + 1])
    const open = transmission(rigidityOf(source, energy))
    above[index] = above[index + 1] + (open && WHOLE_SKY * open * source.flux(energy) * energy * LOG_STEP)
  }
  return above
}

/** `thickness` is in g/cm². */
export function behindShield({ charge, mass }: Nucleus, outside: Integral, thickness: number): Integral {
  const last = ENERGIES.length - 1
  const overProton = stoppingOverProton(charge)
  // Counted from the lowest energy, since only differences matter: ∫ A E / S d(ln E).
  const ranges = new Float64Array(last + 1)
  for (let index = 0, before = 0; index <= last; index++) {
    const slope = (mass * ENERGIES[index]) / (overProton[index] * IN_ALUMINIUM[index])
    if (index > 0) ranges[index] = ranges[index - 1] + (LOG_STEP * (before + slope)) / 2
    before = slope
  }
  // Bradt and Peters's cross-section for breaking up on aluminium, in cm².
  const breakUp = charge === 1 ? 0 : Math.PI * (1.35e-13 * (Math.cbrt(mass) + 2.17)) ** 2
  const surviving = Math.exp(-thickness * breakUp * ATOMS_PER_GRAM)
  const inside = new Float64Array(last + 1)
  for (let index = 0, below = 0; index < last; index++) {
    const needed = ranges[index] + thickness
    while (below < last && ranges[below + 1] <= needed) below++
    if (below === last) break
    const share = (needed - ranges[below]) / (ranges[below + 1] - ranges[below])
    inside[index] = surviving * (outside[below] + share * (outside[below + 1] - outside[below]))
  }
  return inside
}

export function protonSpectrum(above: Integral): Spectrum {
  const points = ENERGIES.map((energy, index): DataPoint => [energy, above[index]]).filter(
    (_, index) => index % PROTON_STRIDE === 0,
  )
  // A level start tells a fold that nothing is missing below it.
  return tidy('protons', [[ENERGIES[0] / 2, above[0]], ...points])
}

/** The particles between two energies are spread evenly over the logarithms of the LETs between. */
export function letSpectrum(ions: { charge: number; above: Integral }[]): Spectrum {
  const { lowest, step, count } = LETS
  const cells = new Float64Array(count)
  for (const { charge, above } of ions) {
    const overProton = stoppingOverProton(charge)
    const placeAt = (index: number): number =>
      Math.log((overProton[index] * IN_SILICON[index]) / 1000 / lowest) / step
    for (let index = 1, before = placeAt(0); index < ENERGIES.length; index++) {
      const place = placeAt(index)
      const flux = above[index - 1] - above[index]
      const low = Math.min(before, place)
      const high = Math.max(before, place) + 1e-9
      for (let cell = Math.floor(low); cell < high; cell++)
        cells[cell] += (flux * (Math.min(high, cell + 1) - Math.max(low, cell))) / (high - low)
      before = place
    }
  }
  for (let cell = count - 2; cell >= 0; cell--) cells[cell] += cells[cell + 1]
  return tidy(
    'ions',
    range(count).map((cell) => [lowest * Math.exp(step * cell), cells[cell]]),
  )
}

/** Rounded, since results carry it, and cut after its first zero. */
function tidy(particle: Particle, points: DataPoint[]): Spectrum {
  const end = Math.max(1, points.findLastIndex(([, flux]) => flux > 0) + 1)
  return {
    particle,
    points: points
      .slice(0, end + 1)
      .map(([x, flux]) => [Number(x.toPrecision(5)), Number(flux.toPrecision(FLUX_DIGITS))]),
  }
}
