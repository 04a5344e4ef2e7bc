import type { Plot } from '@shared/present/plots/plot'
import type { Plugin } from 'chart.js'

/** The intervals of lone points, which have no line for a band to follow. */
export function whiskers({ series }: Plot): Plugin {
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
