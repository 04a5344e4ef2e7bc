// How much of the sky the Earth's field and the Earth itself leave open to particles from outside.
import { range } from '@shared/base/math/combinations'
import { Field } from './field'
import { IGRF_2025 } from './field-models'
import type { Reading } from './passes'
import { type Position, radiusOf, type Sample, type Sampled } from './track'

/** A sample of an orbit, by all that decides its cut-off. */
export interface Exposure {
  radius: number
  /** The cosine of the magnetic latitude, √(r / L). It is 0 on an open field line. */
  cosLatitude: number
  weight: number
}

export type Exposures = Sampled<Exposure>

/** The share of the particles of a rigidity in GV that arrive. */
export type Transmission = (rigidity: number) => number

/** In GV: the vertical cut-off is this over L². */
const STORMER_CONSTANT = 14.5
/** From this L on, solar particles arrive freely (ECSS-E-ST-10-04C, 9.2.4). */
export const OPEN_TO_SOLAR_PARTICLES = 5
/** The transmission is tabulated in ln(rigidity), up to where no cut-off is left. */
const TABLE = { lowest: 0.01, step: 0.06, count: 150 }

let field: Field | undefined

export function cosMagneticLatitude(position: Position): number {
  field ??= new Field(IGRF_2025)
  return Math.sqrt(radiusOf(position) / field.coordinatesAt(position).shell)
}

/** `cosLatitudeAt` is asked for the spread samples and then for the track, in their order. */
export function exposuresOf(
  { spread, track, hours }: Sampled<Sample>,
  cosLatitudeAt: (position: Position) => number = cosMagneticLatitude,
): Exposures {
  const expose = ({ position, weight }: Sample): Exposure => ({
    radius: radiusOf(position),
    cosLatitude: cosLatitudeAt(position),
    weight,
  })
  return { spread: spread.map(expose), track: track.map(expose), hours }
}

/** The orbit's mean. Samples at an L of `openFrom` or more have no cut-off. */
export function transmissionOf(exposures: Exposure[], openFrom: number = Infinity): Transmission {
  const { lowest, step, count } = TABLE
  const rigidities = range(count).map((index) => lowest * Math.exp(step * index))
  const table = new Float64Array(count)
  /** What becomes wholly open at each rigidity, and stays so above it. */
  const opening = new Float64Array(count + 1)
  const indexAbove = (rigidity: number): number =>
    Math.min(count, Math.max(0, Math.ceil(Math.log(rigidity / lowest) / step)))
  for (const exposure of exposures) {
    const sky = skyOf(exposure, openFrom)
    // The cone opens from the west at a rigidity above 0.68 of the vertical cut-off, and is gone at 4 times it.
    const end = indexAbove(4 * sky.vertical)
    for (let index = indexAbove(0.68 * sky.vertical); index < end; index++)
      table[index] += exposure.weight * openShare(sky, rigidities[index])
    opening[end] += exposure.weight * sky.unshadowed
  }
  for (let index = 0, open = 0; index < count; index++) table[index] += open += opening[index]
  return (rigidity) => {
    const place = Math.min(Math.max(0, Math.log(rigidity / lowest) / step), count - 1)
    const below = Math.min(Math.floor(place), count - 2)
    return table[below] + (place - below) * (table[below + 1] - table[below])
  }
}

/** The course of the particles of one rigidity, up to a factor. */
export function readingsAt(exposures: Exposure[], rigidity: number, openFrom: number = Infinity): Reading[] {
  return exposures.map((exposure) => ({
    weight: exposure.weight,
    flux: openShare(skyOf(exposure, openFrom), rigidity),
  }))
}

interface Sky {
  /** The share of the directions that miss the Earth. */
  unshadowed: number
  /** The vertical cut-off, in GV. */
  vertical: number
  cosCubed: number
}

function skyOf({ radius, cosLatitude }: Exposure, openFrom: number): Sky {
  const shell = radius / cosLatitude ** 2
  return {
    unshadowed: (1 + Math.sqrt(1 - 1 / radius ** 2)) / 2,
    vertical: shell >= openFrom ? 0 : STORMER_CONSTANT / shell ** 2,
    cosCubed: Math.min(1, cosLatitude) ** 3,
  }
}

/** The directions outside Størmer's cone, times those that miss the Earth. */
function openShare({ unshadowed, vertical, cosCubed }: Sky, rigidity: number): number {
  const q = 2 * Math.sqrt(vertical / rigidity) - 1
  return unshadowed * (q <= 0 ? 1 : Math.min(1, Math.max(0, ((1 - q * q) / cosCubed + 1) / 2)))
}
