import { formatNumber } from '@shared/base/numbers/format'
import { crossSectionPlot, spectrumPlot } from '@shared/radiation/plot'
import { type DataPoint, type Spectrum, X_UNITS } from '@shared/radiation/spectrum'
import { crossSectionAt, type Weibull } from '@shared/radiation/weibull'
import type { Axis, Plot, PlotPoint } from './plot'

const logAxis = (title: string): Axis => ({ title, log: true, format: (value) => formatNumber(value) })
const asPoints = (points: DataPoint[]): PlotPoint[] => points.map(([x, y]) => ({ x, y }))

/** The integral flux, and over it the cross-section on an axis of its own. */
export function foldingPlot(spectrum: Spectrum, curve?: Weibull): Plot {
  const { particle } = spectrum
  const flux = asPoints(spectrumPlot(spectrum))
  const plot: Plot = {
    title: curve ? 'Cross-section over the spectrum' : `Spectrum of ${particle}`,
    x: logAxis(`${particle === 'ions' ? 'LET' : 'Energy'} (${X_UNITS[particle]})`),
    y: logAxis('Integral flux (/cm²/s)'),
    series: [{ label: 'Flux', points: flux }],
  }
  if (!curve) return plot
  const points = asPoints(crossSectionPlot(curve))
  const end = spectrum.points.at(-1)![0]
  if (end > points.at(-1)!.x) points.push({ x: end, y: crossSectionAt(curve, end) })
  plot.series.push({ label: 'Cross-section', onRight: true, points })
  return { ...plot, right: { ...logAxis('Cross-section (cm²/bit)'), max: 2 * curve.plateau } }
}
