import type { Estimate } from '@shared/base/math/estimate'
import { formatDuration, formatNumber, timeUnit } from '@shared/base/numbers/format'
import { formatEstimate, formatInterval } from '@shared/base/numbers/format-estimate'
import type { Plot, PlotPoint, Series } from './plot'

export interface PeriodMttf {
  period: number
  mttfHours: Estimate
}

/** `current` is the scenario as it stands, which has no period if it is never scrubbed. */
export function scrubPeriodPlot(
  others: PeriodMttf[],
  current: { period?: number; mttfHours: Estimate },
): Plot {
  const own = current.period === undefined ? [] : [current as PeriodMttf]
  const all = [...others, ...own].sort((a, b) => a.period - b.period)
  const across = timeUnit(current.period ?? all.at(-1)?.period ?? 1)
  const up = timeUnit(current.mttfHours.value)
  const pointOf = ({ period, mttfHours }: PeriodMttf): PlotPoint => {
    const { value, low, high, bound } = mttfHours
    return {
      x: period / across.hours,
      y: value / up.hours,
      ...(bound ? { bound } : { low: low / up.hours, high: high === null ? undefined : high / up.hours }),
      tooltip: [
        `Scrubbed every ${formatDuration(period)}`,
        `MTTF: ${formatEstimate(mttfHours, formatDuration)}`,
        `95 % interval: ${formatInterval(mttfHours, formatDuration)}`,
      ],
    }
  }
  const mark: Series[] = own.map((point) => ({
    label: `Now, ${formatDuration(point.period)}`,
    style: 'points',
    tone: 1,
    points: [pointOf(point)],
  }))
  const format = (value: number): string => formatNumber(value)
  const mttfs = [...all, current].map(({ mttfHours }) => mttfHours.value / up.hours)
  const unscrubbed = `Now, unscrubbed: ${formatEstimate(current.mttfHours, formatDuration)}`
  return {
    title: 'MTTF against scrub period',
    x: { title: `Scrub period (${across.many})`, format, log: true },
    // The margin keeps the noise of a level curve from looking like a trend.
    y: {
      title: `MTTF (${up.many})`,
      format,
      log: true,
      min: Math.min(...mttfs) / 3,
      max: Math.max(...mttfs) * 3,
    },
    series: [...mark, { label: 'MTTF', tone: 0, points: all.map(pointOf) }],
    levels:
      own.length > 0 || all.length === 0
        ? []
        : [{ y: current.mttfHours.value / up.hours, label: unscrubbed }],
  }
}
