import { keepingLast } from '@shared/base/memo/last-result'
import { areaWithChordsOver, type Box } from './chords'
import { type DataPoint, fluxAbove } from './spectrum'

/** Thresholds, chords and LETs share one logarithmic lattice, which makes the double integral a convolution. */
const STEP = 0.01
/** Chords under this share of the shortest side are lumped together. */
const SHORTEST_CHORD = 1e-3

/**
 * Upsets per second, and per cm² of the boxes' faces, of cells with a given threshold T. By the integral rectangular
 * parallelepiped method, an ion of LET L upsets a cell if its chord is longer than depth · T / L.
 */
export function ionResponse(points: DataPoint[], box: Box): (threshold: number) => number {
  const longest = longestIn(box)
  const areas = areasOf(box)
  // Below the first node every chord sees the whole spectrum, and above the last none sees any of it.
  const first = Math.floor(Math.log(points[0][0]) / STEP) + longest - areas.length
  const last = Math.ceil(Math.log(points.at(-1)![0]) / STEP) + longest
  const rates = new Float64Array(last - first + 1).fill(NaN)
  const fluxes = Float64Array.from({ length: rates.length + areas.length }, (_, index) =>
    fluxAbove(points, Math.exp((first + index - longest + 0.5) * STEP)),
  )
  const rateAt = (node: number): number => {
    if (!Number.isNaN(rates[node])) return rates[node]
    let sum = 0
    for (let chord = 0; chord < areas.length; chord++) sum += areas[chord] * fluxes[node + chord]
    return (rates[node] = sum / (box[0] * box[1]))
  }
  return (threshold) => {
    const place = Math.max(0, Math.log(threshold) / STEP - first)
    if (place >= last - first) return 0
    const node = Math.floor(place)
    return rateAt(node) * (node + 1 - place) + rateAt(node + 1) * (place - node)
  }
}

function longestIn(box: Box): number {
  return Math.ceil(Math.log(Math.hypot(...box) / box[2]) / STEP)
}

/** An orbit's background and its events are folded in turn with one box. */
const areasOf = keepingLast(chordAreas)

/** The mean projected area that falls to each step of chord length, from the longest down. */
function chordAreas(box: Box): Float64Array {
  const longest = longestIn(box)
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
