import { range } from '@shared/base/math/combinations'
import type { Curve } from './curve'
import { between, type DataPoint, type Spectrum } from './spectrum'
import { crossSectionAt } from './weibull'

const THINNING_ERROR = 0.007
const CURVE_POINTS = 100

/** The points that logarithmic axes can show. */
export function spectrumPlot({ points }: Spectrum): DataPoint[] {
  return points.filter(([, flux]) => flux > 0)
}

/** The points of a table, or from a thousandth of the plateau to where the curve has levelled off. */
export function crossSectionPlot(curve: Curve): DataPoint[] {
  if ('points' in curve) return curve.points.filter(([, crossSection]) => crossSection > 0)
  return range(CURVE_POINTS).map((index) => {
    const x = curve.onset + curve.width * (1e-3 * 1e4 ** (index / (CURVE_POINTS - 1))) ** (1 / curve.power)
    return [x, crossSectionAt(curve, x)]
  })
}

/** Few and short enough to write into a scenario. The flux stays within 1 % everywhere, and so does any rate. */
export function thinSpectrum({ points }: Spectrum): DataPoint[] {
  const firstZero = points.findIndex(([, flux]) => flux === 0)
  const end = firstZero < 0 ? points.length - 1 : Math.max(1, firstZero)
  const spans = (from: number, to: number): boolean =>
    points[to][1] > 0 &&
    points
      .slice(from + 1, to)
      .every(([x, flux]) => Math.abs(between(points[from], points[to], x) / flux - 1) <= THINNING_ERROR)

  // A level start is kept, as it shows that the spectrum lacks nothing below it.
  const kept = [0, 1]
  for (let index = 2; index <= end; index++) {
    if (index === end || !spans(kept.at(-1)!, index + 1)) kept.push(index)
  }
  return kept.map((index) => [
    Number(points[index][0].toPrecision(6)),
    Number(points[index][1].toPrecision(4)),
  ])
}
