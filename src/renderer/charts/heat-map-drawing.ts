import type { Chart, ChartConfiguration } from 'chart.js'
import { toCsv } from '@shared/base/text/csv'
import type { HeatCell, HeatMap } from '@shared/present/plots/heat-map'
import { VERDICT_LABELS } from '@shared/present/wording/result'
import type { Palette } from '@renderer/state/theme'
import { BASE_OPTIONS, type Drawing, tooltipOptions } from './drawing'
import { cellText, COLOUR_BAR_ROOM, paintHeatMap } from './paint-heat-map'
import { scale } from './scale'

/** Each row, from the top, is a dataset of unseen points, which gives the cells their tooltips. */
export function heatMapDrawing(map: HeatMap): Drawing {
  const { x, y, cells, format, target, valueTitle } = map
  const rows = y.categories
    .map((_, place) => cells.filter((cell) => cell.y === place).sort((a, b) => a.x - b.x))
    .filter((row) => row.length > 0)
    .reverse()

  function tooltip(row: number, index: number): string[] {
    const cell = rows[row]?.[index]
    if (!cell) return []
    return [
      `${valueTitle}: ${cellText(map, cell)}`,
      ...(cell.bound ? [] : [`95 % interval: ${format(cell.low)} to ${format(cell.high)}`]),
      `${x.title}: ${x.categories[cell.x]}`,
      `${y.title}: ${y.categories[cell.y]}`,
      ...(cell.verdict ? [VERDICT_LABELS[cell.verdict]] : []),
    ]
  }

  function config(palette: Palette): ChartConfiguration {
    const axis = (side: HeatMap['x']): object => ({
      ...scale({ ...side, format }, palette),
      labels: side.categories,
      grid: { display: false },
    })
    const datasets = rows.map((row) => ({
      data: row.map((cell) => ({ x: x.categories[cell.x], y: y.categories[cell.y] })),
      showLine: false,
      pointRadius: 0,
      pointHoverRadius: 3,
      backgroundColor: palette.text,
    }))
    return {
      type: 'line',
      data: { datasets },
      options: {
        ...BASE_OPTIONS,
        layout: { padding: { top: 4, right: COLOUR_BAR_ROOM } },
        scales: { x: axis(x), y: { ...axis(y), reverse: true } },
        plugins: { legend: { display: false }, tooltip: tooltipOptions(palette, tooltip) },
      },
      plugins: [{ id: 'cells', beforeDatasetsDraw: (chart: Chart) => paintHeatMap(chart, map, palette) }],
    } as unknown as ChartConfiguration
  }

  const csvRow = (cell: HeatCell): (string | number | undefined)[] => [
    x.categories[cell.x],
    y.categories[cell.y],
    cell.bound ? cell.high : cell.value,
    cell.low,
    cell.high,
    cell.bound,
    cell.verdict,
  ]
  const key = [
    target &&
      (cells.some(({ verdict }) => verdict === 'met')
        ? `${target.label}: the green line surrounds the cells that meet it.`
        : `${target.label}: no cell meets it.`),
    cells.some(({ verdict }) => verdict === 'undecided') && '“?” marks an interval that holds the target.',
    cells.some(({ bound }) => bound) && 'A grey cell is only an upper bound.',
  ]
  return {
    title: map.title,
    config,
    lengths: rows.map(({ length }) => length),
    tooltip,
    csv: () =>
      toCsv([
        [x.title, y.title, valueTitle, '95 % low', '95 % high', 'Bound', 'Target'],
        ...cells.map(csvRow),
      ]),
    key: key.filter(Boolean).join(' '),
  }
}
