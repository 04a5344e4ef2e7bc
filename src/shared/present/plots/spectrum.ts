import { formatNumber } from '@shared/base/numbers/format'
import { type Curve, plateauOf, valueOf } from '@shared/radiation/curve'
import { crossSectionPlot, spectrumPlot } from '@shared/radiation/plot'
import type { Particle } from '@shared/radiation/rate'
import { type DataPoint, type Spectrum, X_UNITS } from '@shared/radiation/spectrum'
import type { Axis, Plot, PlotPoint } from './plot'

export const logAxis = (title: string): Axis => ({ title, log: true, format: (value) => formatNumber(value) })
export const particleAxis = (particle: Particle): Axis =>
  logAxis(`${particle === 'ions' ? 'LET' : 'Energy'} (${X_UNITS[particle]})`)
const asPoints = (points: DataPoint[]): PlotPoint[] => points.map(([x, y]) => ({ x, y }))

/** The integral flux, and over it the cross-section on an axis of its own. */
export function foldingPlot(spectrum: Spectrum, curve?: Curve): Plot {
  const { particle } = spectrum
  const flux = asPoints(spectrumPlot(spectrum))
  const plot: Plot = {
    title: curve ? 'Cross-section over the spectrum' : `Spectrum of ${particle}`,
    x: particleAxis(particle),
    y: logAxis('Integral flux (/cm²/s)'),
    series: [{ label: 'Flux', points: flux }],
  }
  if (!curve) return plot
  const points = asPoints(crossSectionPlot(curve))
  const end = spectrum.points.at(-1)![0]
  if (end > points.at(-1)!.x) points.push({ x: end, y: valueOf(curve, end) })
  plot.series.push({ label: 'Cross-section', onRight: true, points })
  return { ...plot, right: { ...logAxis('Cross-section (cm²/bit)'), max: 2 * plateauOf(curve) } }
}
