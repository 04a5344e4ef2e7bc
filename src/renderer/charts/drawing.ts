import type { ChartConfiguration } from 'chart.js'
import type { Palette } from '@renderer/state/theme'

/** All that a chart's card needs, whatever kind of chart it holds. */
export interface Drawing {
  title: string
  config(palette: Palette): ChartConfiguration
  /** How many points the keyboard can visit in each of the first datasets. */
  lengths: number[]
  /** A title, then lines of detail. */
  tooltip(dataset: number, index: number): string[]
  csv(): string
  /** Explains marks that the legend does not. */
  key?: string
}

export const BASE_OPTIONS = {
  animation: false,
  maintainAspectRatio: false,
  layout: { padding: { top: 4, right: 8 } },
  interaction: { mode: 'series', intersect: false },
} as const

export function legendLook({ muted, font }: Palette): object {
  return { color: muted, font: { family: font }, usePointStyle: true, boxHeight: 7 }
}

export function tooltipOptions({ text, surface }: Palette, linesAt: Drawing['tooltip']): object {
  type Item = { datasetIndex: number; dataIndex: number }
  const lines = ({ datasetIndex, dataIndex }: Item): string[] => linesAt(datasetIndex, dataIndex)
  return {
    displayColors: false,
    backgroundColor: text,
    titleColor: surface,
    bodyColor: surface,
    padding: 8,
    callbacks: {
      title: (items: Item[]) => items.map((item) => lines(item)[0]),
      label: (item: Item) => lines(item).slice(1),
    },
  }
}
