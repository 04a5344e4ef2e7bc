import { formatDuration, formatNumber, formatProbability, timeUnit } from '@shared/base/numbers/format'
import { formatEstimate, formatInterval } from '@shared/base/numbers/format-estimate'
import type { CurvePoint } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import { type Plot, timeAxis } from './plot'

/** Below this chance of failure, R is a row of nines, and reads better as "1 − 2.0 × 10⁻⁹". */
const NEAR_ONE = 1e-3
/** Ticks are round numbers, and must not be rounded again. */
const EVERY_DIGIT = { extraDigits: 3 }

export function curveTooltip({ hours, failure }: CurvePoint): string[] {
  return [
    `At ${formatDuration(hours)}`,
    `Chance of failure, 1 − R: ${formatEstimate(failure, formatProbability)}`,
    `95 % interval: ${formatInterval(failure, formatProbability)}`,
  ]
}

export function isUpperBound({ failure }: CurvePoint): boolean {
  return failure.bound === 'upper' && failure.high > 0
}

/** The plotted value is R − 1, labelled as R, because R itself has no digits left when it is close to 1. */
export function reliabilityPlot({ curve, durationHours }: Pick<RunResult, 'curve' | 'durationHours'>): Plot {
  const unit = timeUnit(durationHours)
  // A memory that cannot fail gets the whole axis, from 0 to 1.
  const worst = Math.max(...curve.map(({ failure }) => failure.high))
  const nearOne = worst > 0 && worst < NEAR_ONE
  const formatReliability = (offset: number): string =>
    nearOne && offset < 0 ? `1 − ${formatNumber(-offset)}` : formatNumber(1 + offset, EVERY_DIGIT)
  return {
    title: 'Reliability over the mission',
    x: timeAxis('Mission time', durationHours),
    y: { title: 'Reliability, R(t)', format: formatReliability, max: 0, origin: 1 },
    series: [
      {
        label: 'R(t)',
        points: curve.map((point) => ({
          x: point.hours / unit.hours,
          y: -(isUpperBound(point) ? point.failure.high : point.failure.value),
          ...(isUpperBound(point) && { bound: 'lower' as const }),
          low: -point.failure.high,
          high: -point.failure.low,
          tooltip: curveTooltip(point),
        })),
      },
    ],
  }
}
