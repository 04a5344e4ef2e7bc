// Where a spacecraft is, without dates. The perigee does not move.
import { range } from '@shared/base/math/combinations'
import { SECONDS_PER_HOUR } from '@shared/base/units/time'
import type { OrbitElements } from './orbit'

/** Fixed to the Earth, in units of the field models' radius: x to longitude 0, and z to the north pole. */
export type Position = [x: number, y: number, z: number]

/** A place, and the share of all the time that it stands for. */
export interface Sample {
  position: Position
  weight: number
}

/** Something at each of an orbit's samples. */
export interface Sampled<Value> {
  /** For means. */
  spread: Value[]
  /** In the order of time, over `hours`. */
  track: Value[]
  hours: number
}

export const RADIANS_PER_DEGREE = Math.PI / 180
const EQUATORIAL_RADIUS_KM = 6378.137
const FIELD_RADIUS_KM = 6371.2
/** GM, in km³/s². */
const GRAVITY = 398_600.4418
const SIDEREAL_DAY_HOURS = 23.9345
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2
const TURN = 2 * Math.PI
/** By how much the Earth's turning may be changed to close a ground track. It closes any low orbit in a day. */
const CLOSING_TOLERANCE = 0.045
const SAMPLES_PER_REVOLUTION = 200

function radiusAt(altitude: number): number {
  return (EQUATORIAL_RADIUS_KM + altitude) / FIELD_RADIUS_KM
}

/** The angles are geocentric, in degrees. */
export function positionAt(altitude: number, latitude: number, longitude: number): Position {
  const [radius, north, east] = [
    radiusAt(altitude),
    latitude * RADIANS_PER_DEGREE,
    longitude * RADIANS_PER_DEGREE,
  ]
  return [
    radius * Math.cos(north) * Math.cos(east),
    radius * Math.cos(north) * Math.sin(east),
    radius * Math.sin(north),
  ]
}

// These run once for each of some thousand samples, before the compiler has warmed up. Unpacking an array is then slow.

export function radiusOf(position: Position): number {
  return Math.sqrt(position[0] ** 2 + position[1] ** 2 + position[2] ** 2)
}

export function longitudeOf(position: Position): number {
  return Math.atan2(position[1], position[0]) / RADIANS_PER_DEGREE
}

export function latitudeOf(position: Position): number {
  return Math.atan2(position[2], Math.sqrt(position[0] ** 2 + position[1] ** 2)) / RADIANS_PER_DEGREE
}

export function periodHours({ perigee, apogee }: OrbitElements): number {
  const semiMajorAxis = EQUATORIAL_RADIUS_KM + (perigee + apogee) / 2
  return (TURN * Math.sqrt(semiMajorAxis ** 3 / GRAVITY)) / SECONDS_PER_HOUR
}

/** For means over a long mission: the golden ratio spreads the node evenly over all longitudes. */
export function spreadSamples(orbit: OrbitElements, count: number): Sample[] {
  return range(count).map((index) =>
    sampleAt(orbit, (TURN * (index + 0.5)) / count, TURN * GOLDEN_RATIO * index, count),
  )
}

/** In the order of time, over the fewest whole days after which the ground track nearly repeats. */
export function closedTrack(orbit: OrbitElements): { hours: number; samples: Sample[] } {
  const period = periodHours(orbit)
  const revolutionsIn = (days: number): number => (days * SIDEREAL_DAY_HOURS) / period
  let days = 1
  while (Math.abs(Math.round(revolutionsIn(days)) / revolutionsIn(days) - 1) > CLOSING_TOLERANCE) days++
  const revolutions = Math.round(revolutionsIn(days))
  const count = revolutions * SAMPLES_PER_REVOLUTION
  const samples = range(count).map((index) => {
    const anomaly = (TURN * (index + 0.5)) / SAMPLES_PER_REVOLUTION
    const meanAnomaly = anomaly - eccentricityOf(orbit) * Math.sin(anomaly)
    return sampleAt(orbit, anomaly, (-meanAnomaly * days) / revolutions, count)
  })
  return { hours: revolutions * period, samples }
}

export function sampleOrbit(orbit: OrbitElements, count: number): Sampled<Sample> {
  const { hours, samples } = closedTrack(orbit)
  return { spread: spreadSamples(orbit, count), track: samples, hours }
}

function eccentricityOf({ perigee, apogee }: OrbitElements): number {
  return (apogee - perigee) / (apogee + perigee + 2 * EQUATORIAL_RADIUS_KM)
}

/**
 * One of `count` samples that are even in the eccentric anomaly E. They crowd near the perigee, where the belts are,
 * and by Kepler's equation each stands for a time in proportion to 1 − e cos E.
 */
function sampleAt(orbit: OrbitElements, anomaly: number, node: number, count: number): Sample {
  const eccentricity = eccentricityOf(orbit)
  const axis = radiusAt((orbit.perigee + orbit.apogee) / 2)
  const x = axis * (Math.cos(anomaly) - eccentricity)
  const y = axis * Math.sqrt(1 - eccentricity ** 2) * Math.sin(anomaly)
  const argument = (orbit.argumentOfPerigee ?? 0) * RADIANS_PER_DEGREE
  const along = x * Math.cos(argument) - y * Math.sin(argument)
  const across = x * Math.sin(argument) + y * Math.cos(argument)
  const tilt = orbit.inclination * RADIANS_PER_DEGREE
  const level = across * Math.cos(tilt)
  return {
    position: [
      along * Math.cos(node) - level * Math.sin(node),
      along * Math.sin(node) + level * Math.cos(node),
      across * Math.sin(tilt),
    ],
    weight: (1 - eccentricity * Math.cos(anomaly)) / count,
  }
}
