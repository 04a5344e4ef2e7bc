import type { Plot } from '@shared/present/plots/plot'
import { plotCsv } from '@shared/present/plots/plot-csv'
import { chartConfig, tooltipOf } from './chart-config'
import type { Drawing } from './drawing'

export function plotDrawing(plot: Plot): Drawing {
  const bounded = plot.series.some(({ points }) => points.some(({ bound }) => bound))
  return {
    title: plot.title,
    config: (palette) => chartConfig(plot, palette),
    lengths: plot.series.map(({ points }) => points.length),
    tooltip: (dataset, index) => tooltipOf(plot, dataset, index),
    csv: () => plotCsv(plot),
    key: bounded ? 'A hollow arrowhead is only a bound: the true value lies where it points.' : undefined,
  }
}
