import { areaWithChordsOver, type Box } from './chords'
import { type DataPoint, fluxAbove } from './spectrum'
import { forEachThreshold, type Weibull } from './weibull'

/** Thresholds, chords and LETs share one logarithmic lattice, which makes the double integral a convolution. */
const STEP = 0.01
/** Chords under this share of the shortest side are lumped together. */
const SHORTEST_CHORD = 1e-3

/**
 * Upsets per bit and second by the integral rectangular parallelepiped method: an ion of LET L upsets a cell of
 * threshold T if its chord is longer than depth · T / L. A bit has as many boxes as make up its plateau.
 */
export function ionRate(points: DataPoint[], curve: Weibull, box: Box): number {
  const longest = Math.ceil(Math.log(Math.hypot(...box) / box[2]) / STEP)
  const areas = chordAreas(box, longest)
  // Below the first node every chord sees the whole spectrum, and above the last none sees any of it.
  const first = Math.floor(Math.log(points[0][0]) / STEP) + longest - areas.length
  const last = Math.ceil(Math.log(points.at(-1)![0]) / STEP) + longest
  const shares = thresholdShares(curve, first, last)
  const fluxes = Float64Array.from({ length: shares.length + areas.length }, (_, index) =>
    fluxAbove(points, Math.exp((first + index - longest + 0.5) * STEP)),
  )

  let rate = 0
  for (let node = 0; node < shares.length; node++) {
    if (shares[node] === 0) continue
    let sum = 0
    for (let chord = 0; chord < areas.length; chord++) sum += areas[chord] * fluxes[node + chord]
    rate += shares[node] * sum
  }
  return (rate * curve.plateau) / (box[0] * box[1])
}

/** The mean projected area that falls to each step of chord length, from the longest down. */
function chordAreas(box: Box, longest: number): Float64Array {
  const [x, y, depth] = box
  const shortest = Math.floor(Math.log((SHORTEST_CHORD * Math.min(...box)) / depth) / STEP)
  const areas = new Float64Array(longest - shortest)
  let over = 0
  for (let index = 0; index < areas.length - 1; index++) {
    const area = areaWithChordsOver(box, depth * Math.exp((longest - index - 1) * STEP))
    areas[index] = area - over
    over = area
  }
  // Cauchy: a convex body's mean projected area is a quarter of its surface.
  areas[areas.length - 1] = (x * y + y * depth + depth * x) / 2 - over
  return areas
}

function thresholdShares(curve: Weibull, first: number, last: number): Float64Array {
  const shares = new Float64Array(last - first + 1)
  forEachThreshold(curve, (threshold, share) => {
    const place = Math.max(0, Math.log(threshold) / STEP - first)
    if (place >= last - first) return
    const node = Math.floor(place)
    shares[node] += share * (node + 1 - place)
    shares[node + 1] += share * (place - node)
  })
  return shares
}
