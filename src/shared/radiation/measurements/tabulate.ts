import { checkPoints, type Tabulated } from '../curve'
import type { MeasuredPoint } from '../rate'
import type { DataPoint } from '../spectrum'

/** The measured points as a curve. Runs at one LET or energy are pooled, by their fluences if those are known. */
export function tabulate(measured: MeasuredPoint[]): { curve: Tabulated; notes: string[] } {
  const places = [...new Set(measured.map(({ x }) => x))].sort((a, b) => a - b)
  const pooled = places.map((place): DataPoint => {
    const runs = measured.filter(({ x }) => x === place)
    const weight = runs.reduce((sum, { exposure = 1 }) => sum + exposure, 0)
    return [
      place,
      runs.reduce((sum, { crossSection, exposure = 1 }) => sum + crossSection * (exposure / weight), 0),
    ]
  })
  const points = checkPoints(pooled.filter(([, crossSection]) => crossSection > 0))
  const notes = [
    places.length < measured.length && 'Runs at the same LET or energy were pooled.',
    points.length < pooled.length &&
      'Runs without upsets were left out. The curve is zero below the first point with upsets.',
  ]
  return { curve: { points }, notes: notes.filter((note) => note !== false) }
}
