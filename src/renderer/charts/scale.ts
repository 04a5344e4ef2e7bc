import type { ChartOptions, Scale } from 'chart.js'
import { TEXT } from '@shared/present/figures/axes'
import { fitScale } from '@shared/present/figures/scale'
import type { Axis } from '@shared/present/plots/plot'
import type { Palette } from '@renderer/state/theme'
import { measureIn } from './figure-picture'

type ScaleOptions = NonNullable<ChartOptions<'line'>['scales']>[string]

export function scale(axis: Axis, palette: Palette, stacked = false): ScaleOptions {
  const font = { family: palette.font, size: 12 }
  const look = {
    stacked,
    title: { display: true, text: axis.title, color: palette.muted, font },
    grid: { color: palette.grid },
    border: { color: palette.border },
  }
  const ticks = { color: palette.muted, font, maxRotation: 0, autoSkipPadding: 12 }
  if (axis.categories)
    return {
      ...look,
      type: 'category',
      labels: axis.categories,
      offset: true,
      ticks: { ...ticks, maxRotation: 45 },
    }

  const measure = measureIn(palette.font)
  let labels: string[] = []
  /** Replaces the ends and ticks of Chart.js by those that a report would have at this size. */
  function afterBuildTicks(built: Scale): void {
    const room = (text: string): number =>
      built.isHorizontal()
        ? (measure(text, { ...TEXT, size: font.size }) + 32) / built.width
        : 30 / built.height
    const fitted = fitScale(axis, { values: [built.min, built.max] }, room)
    ;[built.min, built.max] = fitted.ends
    built.ticks = fitted.ticks.map(({ value }) => ({ value }))
    labels = fitted.ticks.map(({ text }) => text)
  }
  return {
    ...look,
    type: axis.log ? 'logarithmic' : 'linear',
    min: axis.min,
    max: axis.max,
    bounds: 'data',
    afterBuildTicks,
    ticks: { ...ticks, autoSkip: false, callback: (_value, index) => labels[index] },
  }
}
