import { type Cell, toCsv } from '@shared/base/text/csv'
import type { Axis, Plot } from './plot'

/** One row for each point. A second axis and bounds each add a column. */
export function plotCsv({ x, y, right, series }: Plot): string {
  const on = ({ categories, origin = 0 }: Axis, value?: number): Cell =>
    value === undefined ? undefined : (categories?.[value] ?? origin + value)
  const bounded = series.some(({ points }) => points.some(({ bound }) => bound))
  const rows = series.flatMap(({ label, points, onRight }) =>
    points.map((point) => [
      point.name ?? label,
      on(x, point.x),
      onRight ? undefined : on(y, point.y),
      on(y, point.low),
      on(y, point.high),
      ...(right ? [onRight ? on(right, point.y) : undefined] : []),
      ...(bounded ? [point.bound] : []),
    ]),
  )
  const extra = [...(right ? [right.title] : []), ...(bounded ? ['Bound'] : [])]
  return toCsv([['Series', x.title, y.title, '95 % low', '95 % high', ...extra], ...rows])
}
