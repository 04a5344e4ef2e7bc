// What a map shows of an orbit. Places are longitude and latitude, in degrees.
import { range } from '@shared/base/math/combinations'
import { anomalyAt, isLowCircle } from './built-in'
import type { OrbitElements } from './orbit'
import type { SolarActivity } from './request'
import { closedTrack, latitudeOf, longitudeOf } from './track'

export type Place = [longitude: number, latitude: number]

export interface GroundTrack {
  /** In the order of time. It is the track from which the passes are taken. */
  places: Place[]
  hours: number
  /** Outlines of the region with over `ANOMALY_LEVEL` of the highest flux above 50 MeV at `altitude`. */
  anomaly: Place[][]
  altitude: number
}

export const ANOMALY_LEVEL = 0.1
/** In km, for an orbit that is not a low circle. */
const USUAL_ALTITUDE = 500
/** AP-8 has the Anomaly where it was in 1960. It drifts west by 0.3° a year (ECSS-E-ST-10-04C, 9.2.1). */
const DRIFT = 0.3 * (2025 - 1960)
const LATITUDES = range(241).map((index) => index / 2 - 60)

export function groundTrack(orbit: OrbitElements, solar: SolarActivity): GroundTrack {
  const { hours, samples } = closedTrack(orbit)
  const altitude = isLowCircle(orbit) ? orbit.apogee : USUAL_ALTITUDE
  const places = samples.map(({ position }): Place => {
    const [longitude, latitude] = [longitudeOf(position), latitudeOf(position)]
    return [((longitude - DRIFT + 540) % 360) - 180, latitude]
  })
  return { places, hours, anomaly: outlines(anomalyAt(altitude, solar)), altitude }
}

/** The region is one stretch of each meridian, so its outline is a southern edge and a northern one. */
function outlines(shareAt: (longitude: number, latitude: number) => number): Place[][] {
  const regions: { south: Place[]; north: Place[] }[] = []
  for (let longitude = -180; longitude <= 180; longitude++) {
    const excess = LATITUDES.map((latitude) => shareAt(longitude + DRIFT, latitude) - ANOMALY_LEVEL)
    const [first, last] = [excess.findIndex((value) => value > 0), excess.findLastIndex((value) => value > 0)]
    if (first < 0) continue
    const edge = (inside: number, outside: number): Place => [
      longitude,
      LATITUDES[inside] +
        ((LATITUDES[outside] - LATITUDES[inside]) * excess[inside]) / (excess[inside] - excess[outside]),
    ]
    if (regions.at(-1)?.south.at(-1)![0] !== longitude - 1) regions.push({ south: [], north: [] })
    regions.at(-1)!.south.push(edge(first, first - 1))
    regions.at(-1)!.north.unshift(edge(last, last + 1))
  }
  return regions.map(({ south, north }) => [...south, ...north])
}
