import type { Chart, ChartConfiguration } from 'chart.js'
import { toCsv } from '@shared/base/text/csv'
import type { Tornado, TornadoEnd } from '@shared/present/plots/tornado'
import type { Palette } from '@renderer/state/theme'
import { BASE_OPTIONS, type Drawing, legendLook, tooltipOptions } from './drawing'
import { scale } from './scale'

const SIDES = ['lower', 'higher'] as const

const reach = ({ value, high, bound }: TornadoEnd): number => (bound ? high : value)

export function tornadoDrawing(tornado: Tornado): Drawing {
  const { x, bars, base, target } = tornado
  const labels = [tornado.lowerLabel, tornado.higherLabel]
  const ends = bars.flatMap((bar) =>
    SIDES.flatMap((side, set) =>
      bar[side] ? [{ ...bar[side], input: bar.label, change: labels[set] }] : [],
    ),
  )

  function tooltip(set: number, index: number): string[] {
    const end = bars[index]?.[SIDES[set]]
    const title = `${bars[index]?.label}: ${labels[set]}`
    if (!end) return [title, 'Not run']
    const interval = end.bound
      ? 'Upper bound'
      : `95 % interval: ${x.format(end.low)} to ${x.format(end.high)}`
    const figure = end.bound ? `< ${x.format(reach(end), { round: 'up' })}` : x.format(reach(end))
    return [title, `${x.title}: ${figure}`, interval]
  }

  function config(palette: Palette): ChartConfiguration {
    const shown = [base, target?.value ?? base, ...ends.flatMap(({ low, high }) => [low, high])]
    const seen = x.log ? shown.filter((value) => value > 0) : shown
    const range = { min: Math.min(...seen) / 1.15, max: Math.max(...seen) * 1.15 }
    const datasets = SIDES.map((side, set) => ({
      label: labels[set],
      data: bars.map((bar) => (bar[side] ? [base, reach(bar[side])] : null)),
      backgroundColor: bars.map((bar) => (bar[side]?.bound ? palette.surface : palette.series[set])),
      borderColor: palette.series[set],
      borderWidth: 1.5,
      borderSkipped: false,
      maxBarThickness: 18,
    }))
    const inputs = { title: 'Input', format: String, categories: bars.map(({ label }) => label) }
    return {
      type: 'bar',
      data: { labels: inputs.categories, datasets },
      options: {
        ...BASE_OPTIONS,
        indexAxis: 'y',
        scales: { x: scale({ ...range, ...x }, palette), y: scale(inputs, palette) },
        plugins: {
          legend: { align: 'end', onClick: () => {}, labels: legendLook(palette) },
          tooltip: tooltipOptions(palette, tooltip),
        },
      },
      plugins: [{ id: 'marks', afterDatasetsDraw: (chart: Chart) => paintMarks(chart, tornado, palette) }],
    } as unknown as ChartConfiguration
  }

  return {
    title: tornado.title,
    config,
    lengths: [bars.length, bars.length],
    tooltip,
    csv: () =>
      toCsv([
        ['Input', 'Change', x.title, '95 % low', '95 % high', 'Bound'],
        ['As it stands', undefined, base],
        ...ends.map((end) => [end.input, end.change, reach(end), end.low, end.high, end.bound]),
      ]),
    key: [
      `Bars start from the mission as it stands, and whiskers are 95 % intervals.`,
      target && `Dashed line: ${target.label}.`,
      ends.some(({ bound }) => bound) && 'A hollow bar ends at an upper bound.',
    ]
      .filter(Boolean)
      .join(' '),
  }
}

/** The base value, the target and the intervals. */
function paintMarks(chart: Chart, { base, bars, target }: Tornado, palette: Palette): void {
  const { ctx, chartArea: area, scales } = chart
  function line(from: number, top: number, to: number, bottom: number): void {
    const at = (value: number): number => Math.max(area.left, scales.x.getPixelForValue(value) || 0)
    ctx.beginPath()
    ctx.moveTo(at(from), top)
    ctx.lineTo(at(to), bottom)
    ctx.stroke()
  }

  ctx.save()
  ctx.strokeStyle = palette.text
  ctx.lineWidth = 1
  line(base, area.top, base, area.bottom)
  SIDES.forEach((side, set) =>
    chart.getDatasetMeta(set).data.forEach(({ y }, index) => {
      const end = bars[index][side]
      if (!end || end.bound) return
      line(end.low, y, end.high, y)
      for (const value of [end.low, end.high]) line(value, y - 3, value, y + 3)
    }),
  )
  ctx.strokeStyle = palette.danger
  ctx.lineWidth = 2
  ctx.setLineDash([5, 4])
  if (target) line(target.value, area.top, target.value, area.bottom)
  ctx.restore()
}
