import { type ChartConfiguration, type ChartDataset, defaults, type Plugin, type PointStyle } from 'chart.js'
import type { Plot, PlotPoint, Series } from '@shared/present/plots/plot'
import type { Palette } from '@renderer/state/theme'
import { scale } from './scale'

type Dataset = ChartDataset<'line' | 'bar', { x: number | string; y: number | null }[]>

// So that colour is not all that tells series apart.
const MARKERS: PointStyle[] = ['circle', 'rect', 'triangle', 'rectRot', 'crossRot', 'star']
const DASHES = [[], [8, 3], [2, 2], [10, 3, 2, 3], [5, 5], [1, 4]]

/** The first datasets are the plot's series, in order; bands and levels follow. */
export function chartConfig(
  plot: Plot,
  palette: Palette,
): ChartConfiguration<'line' | 'bar', Dataset['data']> {
  const { x, y, series, levels = [] } = plot
  const data = (points: PlotPoint[], key: 'y' | 'low' | 'high'): Dataset['data'] =>
    points.map((point) => ({
      x: x.categories?.[point.x] ?? point.x,
      y: y.log && !(point[key]! > 0) ? null : (point[key] ?? null),
    }))
  const bare = { type: 'line', borderWidth: 0, pointRadius: 0, pointHoverRadius: 0 } as const
  const bands = series.flatMap(({ points, style }, index): Dataset[] => {
    if (style === 'points' || style === 'bars' || points.every(({ high }) => high === undefined)) return []
    const backgroundColor = `${colourOf(series[index], index, palette)}2e`
    return [
      { ...bare, data: data(points, 'low') },
      { ...bare, data: data(points, 'high'), fill: '-1', backgroundColor },
    ]
  })
  const xs = series.flatMap(({ points }) => points.map((point) => point.x))
  const ends = [x.min ?? Math.min(...xs), x.max ?? Math.max(...xs)]
  const lines = levels.map(({ y, label }): Dataset => ({
    ...bare,
    label,
    borderWidth: 2,
    borderColor: palette.danger,
    borderDash: [5, 4],
    pointStyle: 'line',
    data: data(
      ends.map((x) => ({ x, y })),
      'y',
    ),
  }))
  const main = series.map((one, index) => datasetOf(one, data(one.points, 'y'), index, palette))
  const stacked = series.some(({ style }) => style === 'bars')
  return {
    type: 'line',
    data: { datasets: [...main, ...bands, ...lines] },
    plugins: [whiskers(plot)],
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: { top: 4, right: 8 } },
      interaction: { mode: 'series', intersect: false },
      scales: {
        x: scale(x, palette, stacked),
        y: scale(y, palette, stacked),
        ...(plot.right && {
          right: { ...scale(plot.right, palette), position: 'right', grid: { display: false } },
        }),
      },
      plugins: {
        legend: {
          display: series.length + levels.length > 1,
          align: 'end',
          onClick: () => {},
          labels: {
            color: palette.muted,
            font: { family: palette.font },
            usePointStyle: true,
            boxHeight: 7,
            // By default a key shows the first point, which may be a bound.
            generateLabels: (chart) =>
              defaults.plugins.legend.labels
                .generateLabels(chart)
                .map((key) =>
                  series[key.datasetIndex!]?.points[0]?.bound ? { ...key, pointStyle: 'line' } : key,
                ),
            filter: ({ text }) => !!text,
          },
        },
        tooltip: {
          displayColors: false,
          backgroundColor: palette.text,
          titleColor: palette.surface,
          bodyColor: palette.surface,
          padding: 8,
          callbacks: {
            title: (items) => items.map((item) => tooltipOf(plot, item.datasetIndex, item.dataIndex)[0]),
            label: (item) => tooltipOf(plot, item.datasetIndex, item.dataIndex).slice(1),
          },
        },
      },
    },
  }
}

export function tooltipOf(plot: Plot, set: number, index: number): string[] {
  if (!plot.series[set]) return []
  const { label, points, onRight } = plot.series[set]
  const [x, y] = [plot.x, (onRight && plot.right) || plot.y]
  const point = points[index]
  if (!point) return []
  const across = x.categories?.[point.x] ?? x.format(point.x)
  return point.tooltip ?? [point.name ?? label, `${x.title}: ${across}`, `${y.title}: ${y.format(point.y)}`]
}

function colourOf({ tone }: Series, index: number, palette: Palette): string {
  return typeof tone === 'string' ? palette[tone] : palette.series[(tone ?? index) % palette.series.length]
}

function datasetOf(series: Series, data: Dataset['data'], index: number, palette: Palette): Dataset {
  const { style = 'line', tone, points, label, onRight } = series
  const common = { label, data, yAxisID: onRight ? 'right' : 'y' }
  const colour = colourOf(series, index, palette)
  const place = (typeof tone === 'number' ? tone : index) % MARKERS.length
  if (style === 'bars')
    return {
      ...common,
      type: 'bar',
      backgroundColor: colour,
      borderColor: palette.surface,
      borderWidth: 1,
      maxBarThickness: 48,
      pointStyle: 'rect',
    }
  return {
    ...common,
    type: 'line',
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 2,
    borderDash: style === 'dashed' ? [6, 4] : style === 'line' ? DASHES[place] : [],
    showLine: style !== 'points',
    stepped: style === 'steps' && 'before',
    pointStyle: MARKERS[place],
    pointRadius: style === 'points' ? 4.5 : style === 'line' && points.length <= 20 ? 3 : 0,
    pointHoverRadius: 6,
    // A line along the edge of the plot keeps its full width.
    clip: 6,
    ...(points.some(({ bound }) => bound) && {
      pointStyle: points.map(({ bound }) => (bound ? 'triangle' : MARKERS[place])),
      pointRotation: points.map(({ bound }) => (bound === 'upper' ? 180 : 0)),
      pointBackgroundColor: points.map(({ bound }) => (bound ? palette.surface : colour)),
      pointRadius: points.map(({ bound }) => (bound ? 5 : points.length <= 20 ? 3 : 0)),
    }),
  }
}

/** The intervals of lone points, which have no line for a band to follow. */
function whiskers({ series }: Plot): Plugin {
  return {
    id: 'whiskers',
    beforeDatasetDraw({ ctx, chartArea: { top, bottom }, data }, { index, meta }) {
      if (series[index]?.style !== 'points') return
      const at = (value: number): number =>
        meta.yScale!.type === 'logarithmic' && value <= 0
          ? bottom
          : Math.min(bottom, Math.max(top, meta.yScale!.getPixelForValue(value)))
      ctx.save()
      ctx.strokeStyle = String(data.datasets[index].borderColor)
      ctx.lineWidth = 1.5
      ctx.beginPath()
      series[index].points.forEach(({ low, high, bound }, place) => {
        if (bound || low === undefined || high === undefined) return
        ctx.moveTo(meta.data[place].x, at(low))
        ctx.lineTo(meta.data[place].x, at(high))
      })
      ctx.stroke()
      ctx.restore()
    },
  }
}
