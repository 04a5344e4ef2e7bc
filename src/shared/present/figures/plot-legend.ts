import { COLOURS, rectangle } from '../drawing/shapes'
import type { PlotPoint, Series } from '../plots/plot'
import { boundEntry, type LegendEntry, lineSample, SAMPLE, SAMPLE_MIDDLE } from './legend'
import { hatchedBar, levelPaint, whisker } from './marks'
import { BAND_OPACITY, hasInterval, liesUnder, type PlacedSeries, seriesSample } from './series'

export function plotLegend(
  all: PlacedSeries[],
  levels: { label: string }[],
  isCrowded: boolean,
): LegendEntry[] {
  return [
    ...all.map((series, index) => seriesEntry(series, all.slice(index + 1))),
    ...levels.map(({ label }, index) => ({ text: label, sample: [lineSample(levelPaint(index))] })),
    ...markEntries(all.map((series) => ({ ...series, points: series.points.filter(series.shows) }))),
    ...(isCrowded ? [{ text: 'Points with no room beside them are not named', sample: [] }] : []),
  ]
}

function seriesEntry(series: PlacedSeries, later: PlacedSeries[]): LegendEntry {
  const { label, style, pattern, colour } = series
  const reason = whyUnseen(series, later)
  return {
    text: reason ? `${label} (${reason})` : label,
    sample: style === 'bars' ? hatchedBar(SAMPLE, pattern, colour) : seriesSample(series),
  }
}

function whyUnseen(series: PlacedSeries, later: PlacedSeries[]): string | undefined {
  const { points, shows, style } = series
  if (!points.some(shows))
    return points.length > 0 && points.every(({ y }) => y === 0) ? 'zero, not drawn' : 'no values'
  const cover = style === 'bars' ? undefined : later.findLast((above) => liesUnder(series, above))
  return cover && `drawn under ${cover.label}`
}

function markEntries(all: Series[]): LegendEntry[] {
  const has = (test: (point: PlotPoint) => boolean): Series[] => all.filter(({ points }) => points.some(test))
  const uncertain = has((point) => hasInterval(point) && point.low !== point.high)
  const sample = uncertain.some(
    ({ style, points }) => style !== 'points' && style !== 'bars' && points.length > 1,
  )
    ? [rectangle(SAMPLE, { fill: COLOURS.muted, opacity: BAND_OPACITY })]
    : whisker([SAMPLE_MIDDLE, SAMPLE.top], [SAMPLE_MIDDLE, SAMPLE.bottom], COLOURS.ink)
  return [
    ...(uncertain.length > 0 ? [{ text: '95 % interval', sample }] : []),
    ...(has(({ bound }) => bound === 'upper').length > 0 ? [boundEntry('down')] : []),
    ...(has(({ bound }) => bound === 'lower').length > 0 ? [boundEntry('up')] : []),
  ]
}
