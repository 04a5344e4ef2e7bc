// The flux is worked out once on the sphere of each altitude. Over a long mission a circular orbit meets every
// longitude equally, so the mean of any inclination follows from the sphere's means along its parallels.
import { range } from '@shared/base/math/combinations'
import { type Ap8Map, readAp8 } from '@shared/radiation/orbit/ap8'
import { cosMagneticLatitude, exposuresOf } from '@shared/radiation/orbit/cut-off'
import {
  ALTITUDES,
  ANOMALY_GRID,
  type CircularFigures,
  COSINE_SCALE,
  CUT_OFF_ALTITUDES,
  CUT_OFF_GRID,
  type Figures,
  INCLINATIONS,
  NAMED_SAMPLES,
  type NamedFigures,
  packShare,
  packSpectrum,
  tabulate,
} from '@shared/radiation/orbit/figures'
import { NAMED_ORBITS, ORBIT_NAMES, type OrbitElements } from '@shared/radiation/orbit/orbit'
import { positionAt, RADIANS_PER_DEGREE, sampleOrbit } from '@shared/radiation/orbit/track'
import {
  PASS_ENERGIES,
  TRAPPED_ENERGIES,
  trappedFluxIn,
  trappedFromMap,
} from '@shared/radiation/orbit/trapped'

/** No field line that reaches further from the equator has trapped protons. */
const SPHERE = { ...ANOMALY_GRID, reach: 80 }
const POINTS_PER_ORBIT = 720

export function computeFigures(texts: string[]): Figures {
  const maps = texts.map(readAp8)
  const [minimum, maximum] = ['minimum', 'maximum'].map((solar) => maps.find((map) => map.solar === solar))
  if (!minimum || !maximum) throw new Error('Expected both maps, and not one of them twice.')
  const named = ORBIT_NAMES.flatMap((name) => {
    const { elements } = NAMED_ORBITS[name]
    return elements && elements.apogee > ALTITUDES.at(-1)!
      ? [[name, namedFigures(elements, minimum, maximum)]]
      : []
  })
  return {
    circular: {
      minimum: ALTITUDES.map((altitude) => circularFigures(altitude, minimum)),
      maximum: ALTITUDES.map((altitude) => circularFigures(altitude, maximum)),
    },
    cutOff: CUT_OFF_ALTITUDES.map((altitude) =>
      tabulate(CUT_OFF_GRID, (latitude, longitude) =>
        Math.round(COSINE_SCALE * cosMagneticLatitude(positionAt(altitude, latitude, longitude))),
      ),
    ),
    named: Object.fromEntries(named),
  }
}

function namedFigures(orbit: OrbitElements, minimum: Ap8Map, maximum: Ap8Map): NamedFigures {
  const { spread, track } = exposuresOf(sampleOrbit(orbit, NAMED_SAMPLES))
  return {
    minimum: trappedFromMap(orbit, minimum),
    maximum: trappedFromMap(orbit, maximum),
    cutOff: [...spread, ...track].map(({ cosLatitude }) => Math.round(COSINE_SCALE * cosLatitude)),
  }
}

function circularFigures(altitude: number, map: Ap8Map): CircularFigures {
  console.log(`Solar ${map.solar}, ${altitude} km`)
  const fluxAt = trappedFluxIn(map)
  const sphere = tabulate(SPHERE, (latitude, longitude) => fluxAt(positionAt(altitude, latitude, longitude)))
  const parallels = sphere.map(meanOf)

  const margin = (SPHERE.reach - ANOMALY_GRID.reach) / SPHERE.latitudeStep
  const energy = TRAPPED_ENERGIES.indexOf(PASS_ENERGIES[0])
  const anomaly = sphere.slice(margin, -margin).map((row) => row.map((above) => above[energy]))
  const peak = Math.max(...anomaly.flat())
  return {
    spectra: INCLINATIONS.map((inclination) => packSpectrum(orbitMean(parallels, inclination))),
    anomaly: anomaly.map((row) =>
      row
        .map((flux) => packShare(flux / peak))
        .join('')
        .trimEnd(),
    ),
  }
}

/** sin(latitude) = sin(inclination) · sin(angle from the node). Between parallels, square roots are interpolated. */
function orbitMean(parallels: number[][], inclination: number): number[] {
  const spectra = range(POINTS_PER_ORBIT).map((point) => {
    const sine =
      Math.sin(inclination * RADIANS_PER_DEGREE) * Math.sin((2 * Math.PI * (point + 0.5)) / POINTS_PER_ORBIT)
    const place = (Math.asin(sine) / RADIANS_PER_DEGREE + SPHERE.reach) / SPHERE.latitudeStep
    const row = Math.floor(place)
    const root = (parallel: number, energy: number): number => Math.sqrt(parallels[parallel]?.[energy] ?? 0)
    return TRAPPED_ENERGIES.map(
      (_, energy) => ((row + 1 - place) * root(row, energy) + (place - row) * root(row + 1, energy)) ** 2,
    )
  })
  return meanOf(spectra)
}

function meanOf(spectra: number[][]): number[] {
  return TRAPPED_ENERGIES.map(
    (_, energy) => spectra.reduce((sum, above) => sum + above[energy], 0) / spectra.length,
  )
}
