// The orbits that need no maps: their figures were computed beforehand, and are interpolated here.
import { keepingLast } from '@shared/base/memo/last-result'
import type { Ap8Map } from './ap8'
import { type Exposures, exposuresOf } from './cut-off'
import {
  ALTITUDES,
  ANOMALY_GRID,
  COSINE_SCALE,
  CUT_OFF_ALTITUDES,
  CUT_OFF_GRID,
  type Figures,
  INCLINATIONS,
  lookUp,
  NAMED_SAMPLES,
  type NamedFigures,
  tabulate,
  unpackShare,
  unpackSpectrum,
} from './figures'
// As text, so that a run without an orbit does not pay for parsing it.
import figuresText from './figures.json?raw'
import { NAMED_ORBITS, ORBIT_NAMES, type OrbitElements } from './orbit'
import { meanSquareOf, passCycle, type Reading } from './passes'
import { latitudeOf, longitudeOf, type Sample, sampleOrbit } from './track'
import { TRAPPED_ENERGIES, type TrappedProtons } from './trapped'

export const BUILT_IN_ALTITUDES = { min: ALTITUDES[0], max: ALTITUDES.at(-1)! }
const SAMPLES = 4000
/** The trapped protons and the cut-off are read at the same places. */
const samplesOfCircle = keepingLast((orbit: OrbitElements) => sampleOrbit(orbit, SAMPLES))

let parsed: Figures | undefined
const figures = (): Figures => (parsed ??= JSON.parse(figuresText) as Figures)

export function isLowCircle({ perigee, apogee }: OrbitElements): boolean {
  return perigee === apogee && apogee >= BUILT_IN_ALTITUDES.min && apogee <= BUILT_IN_ALTITUDES.max
}

export function hasFigures(orbit: OrbitElements): boolean {
  return isLowCircle(orbit) || namedFigures(orbit) !== undefined
}

export function builtInTrapped(orbit: OrbitElements, solar: Ap8Map['solar']): TrappedProtons | undefined {
  if (!isLowCircle(orbit)) return namedFigures(orbit)?.[solar]
  const shareAt = anomalyAt(orbit.apogee, solar)
  const read = ({ position, weight }: Sample): Reading => ({
    weight,
    flux: shareAt(longitudeOf(position), latitudeOf(position)),
  })
  const { spread, track, hours } = samplesOfCircle(orbit)
  const meanSquare = meanSquareOf(spread.map(read))
  return { flux: meanFlux(orbit, solar), passes: passCycle(track.map(read), hours, meanSquare) }
}

export function builtInExposures(orbit: OrbitElements): Exposures | undefined {
  if (!isLowCircle(orbit)) {
    const cosines = namedFigures(orbit)?.cutOff
    let next = 0
    return cosines && exposuresOf(sampleOrbit(orbit, NAMED_SAMPLES), () => cosines[next++] / COSINE_SCALE)
  }
  const { index, share } = bracket(CUT_OFF_ALTITUDES, orbit.apogee)
  const [low, high] = figures().cutOff.slice(index)
  const rows = low.map((row, north) =>
    row.map((value, east) => ((1 - share) * value + share * high[north][east]) / COSINE_SCALE),
  )
  return exposuresOf(samplesOfCircle(orbit), (position) =>
    lookUp(CUT_OFF_GRID, rows, longitudeOf(position), latitudeOf(position)),
  )
}

/** The flux above 50 MeV as a share of the highest at that altitude, where the Anomaly was in the model's time. */
export function anomalyAt(
  altitude: number,
  solar: Ap8Map['solar'],
): (longitude: number, latitude: number) => number {
  const { index, share } = bracket(ALTITUDES, altitude)
  const [low, high] = figures().circular[solar].slice(index)
  const { reach, latitudeStep, longitudeStep } = ANOMALY_GRID
  // Cube roots are nearly straight up to the edge of the belt, where logarithms would have no value.
  const roots = tabulate(ANOMALY_GRID, (latitude, longitude) => {
    const row = (latitude + reach) / latitudeStep
    const column = (longitude + 180) / longitudeStep
    const below = Math.cbrt(unpackShare(low.anomaly[row][column]))
    return (1 - share) * below + share * Math.cbrt(unpackShare(high.anomaly[row][column]))
  })
  return (longitude, latitude) => lookUp(ANOMALY_GRID, roots, longitude, latitude) ** 3
}

function namedFigures(orbit: OrbitElements): NamedFigures | undefined {
  const name = ORBIT_NAMES.find((name) => {
    const { elements } = NAMED_ORBITS[name]
    return (
      elements?.perigee === orbit.perigee &&
      elements.apogee === orbit.apogee &&
      elements.inclination === orbit.inclination
    )
  })
  return orbit.argumentOfPerigee ? undefined : name && figures().named[name]
}

function meanFlux({ apogee, inclination }: OrbitElements, solar: Ap8Map['solar']): number[] {
  const height = bracket(ALTITUDES, apogee)
  const tilt = bracket(INCLINATIONS, Math.min(inclination, 180 - inclination))
  const [low, high] = figures()
    .circular[solar].slice(height.index, height.index + 2)
    .map(({ spectra }) =>
      mix(unpackSpectrum(spectra[tilt.index]), unpackSpectrum(spectra[tilt.index + 1]), tilt.share),
    )
  return mix(low, high, height.share)
}

/** Of fourth roots: close to a geometric mean, but it falls smoothly to an orbit that has no flux. */
function mix(from: number[], to: number[], share: number): number[] {
  return TRAPPED_ENERGIES.map(
    (_, index) => ((1 - share) * (from[index] ?? 0) ** 0.25 + share * (to[index] ?? 0) ** 0.25) ** 4,
  )
}

/** The node at or below a value, and how far the value is on the way to the next. */
function bracket(nodes: number[], value: number): { index: number; share: number } {
  const index = Math.min(
    nodes.findLastIndex((node) => node <= value),
    nodes.length - 2,
  )
  return { index, share: (value - nodes[index]) / (nodes[index + 1] - nodes[index]) }
}
