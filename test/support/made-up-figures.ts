import { formatNumber } from '@shared/base/numbers/format'
import type { Figure } from '@shared/present/exhibits/presentation'
import type { HeatMap } from '@shared/present/plots/heat-map'
import type { Plot, Series } from '@shared/present/plots/plot'
import type { Tornado } from '@shared/present/plots/tornado'

export const axis = (title: string, more = {}) => ({
  title,
  format: (value: number) => formatNumber(value),
  ...more,
})
export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index))
const around = (value: number) => ({ low: 0.7 * value, high: 1.4 * value })

export const line = (label: string, ys: number[], more: Partial<Series> = {}): Series => ({
  label,
  points: ys.map((y, x) => ({ x, y })),
  ...more,
})

export const plot = (title: string, more: Partial<Plot>): Figure => ({
  kind: 'plot',
  plot: { title, x: axis('Time (years)'), y: axis('Failure'), series: [], ...more },
})

/** Rises tenfold for every 2.5 steps from the lower left, where it meets the target. The last cell is missing. */
export function heatMap(columns: number, rows: number, more: Partial<HeatMap> = {}): Figure {
  const cells = times(columns * rows - 1, (place) => {
    const [x, y] = [place % columns, Math.floor(place / columns)]
    const value = 1e-6 * 10 ** (0.4 * (x + y))
    const verdict = (['met', 'undecided', 'missed'] as const)[Math.sign(x + y - 5) + 1]
    return { x, y, value, ...around(value), verdict, ...(x + y < 2 && { bound: 'upper' as const }) }
  })
  const x = { title: 'Upset rate', categories: times(columns, (index) => `${index + 1}e-7 /bit/day`) }
  const y = { title: 'Scrub period', categories: times(rows, (index) => `${index + 1} min`) }
  const target = { value: 1e-4, label: 'Target, 10⁻⁴' }
  return {
    kind: 'heatMap',
    heatMap: { ...axis('A map'), x, y, valueTitle: 'Chance of failure', cells, target, ...more },
  }
}

export function tornado(more: Partial<Tornado> = {}): Figure {
  const end = (value: number) => ({ value, ...around(value) })
  const bars: Tornado['bars'] = [
    {
      label: 'Upset rate of the commercial part that holds the data bits',
      lower: end(2e-4),
      higher: end(5e-3),
    },
    { label: 'Scrub period', lower: { ...end(3e-4), bound: 'upper' }, higher: end(2e-3) },
    { label: 'Interleaving', higher: end(6e-4) },
    { label: 'Duration', lower: end(0), higher: end(1.1e-3) },
  ]
  const labels = { title: 'A tornado', lowerLabel: 'Input ÷ 2', higherLabel: 'Input × 2' }
  const target = { value: 3e-3, label: 'Target' }
  return {
    kind: 'tornado',
    tornado: { ...labels, x: axis('Failure', { log: true }), base: 1e-3, bars, target, ...more },
  }
}

const curves = times(7, (index): Series => ({
  label: `Design ${index + 1}: ${'rad-hard data, '.repeat(index % 3)}COTS`,
  style: index === 2 ? 'dashed' : 'line',
  points: times(41, (step) => {
    const y = 1e-9 * 12 ** index * step ** 1.5
    return { x: step / 8, y, ...(index === 0 ? { bound: 'upper' as const } : around(y)) }
  }),
}))
const named = times(30, (index) => {
  const y = 10 ** -(index / 4 + (index % 3))
  return { x: 10 + index * 3, y, ...around(y), name: `bch:k=64,t=${index}` }
})
const categories = (count: number, name: string) =>
  axis('Design', { categories: times(count, (index) => `${name} ${index}`) })
const logAxis = axis('Failure', { log: true })

/** Every kind of figure, with the data that strains a layout. */
export const FIGURES = {
  curves: plot('Curves', { y: logAxis, series: curves, levels: [{ y: 1e-3, label: 'Target, 10⁻³' }] }),
  named: plot('Named points', {
    y: logAxis,
    series: [
      { label: 'Codes', style: 'points', points: named },
      { label: 'Front', style: 'steps', tone: 'muted', points: named.filter((_, index) => index % 3 === 2) },
    ],
  }),
  bars: plot('Bars and a right axis', {
    x: categories(4, 'Rad-hard data with COTS check bits'),
    right: axis('Power (W)'),
    series: [
      ...(['corrected', 'due', 'sdc'] as const).map((tone, index) =>
        line(tone, [3, 1 + index, 0, 2], { style: 'bars', tone }),
      ),
      line('Power', [0.1, 0.4, 0.35, 0.2], { onRight: true }),
    ],
  }),
  crowded: plot('Many categories', {
    x: categories(70, 'hsiao:k=64'),
    series: [
      line(
        'Bits',
        times(70, (x) => x),
        { style: 'bars' },
      ),
    ],
  }),
  empty: plot('Empty', { y: logAxis, series: [line('Nothing', [0, 0])] }),
  flat: plot('Flat', { series: [line('Flat', [2e-7, 2e-7, 2e-7])] }),
  zero: plot('Zero', { series: [line('Zero', [0])] }),
  nearlyFlat: plot('Nearly flat', { series: [line('Close', [1.23401e-3, 1.23402e-3])] }),
  tiny: plot('Tiny', { series: [line('Tiny', [1e-300, 3e-300])] }),
  vast: plot('Vast', { y: logAxis, series: [line('Vast', [5e-324, 1e-300, NaN, 1, Infinity, 1e300])] }),
  smallMap: heatMap(7, 5),
  largeMap: heatMap(24, 40),
  emptyMap: heatMap(1, 1),
  tornado: tornado(),
  emptyTornado: tornado({ bars: [], base: 0, target: undefined }),
}
