import { range } from '@shared/base/math/combinations'
import { formatDuration, formatNumber, timeUnit } from '@shared/base/numbers/format'
import type { Scenario } from '@shared/scenario/scenario'
import { activeAt, inSequence, type Span, stretchStartsOf, totalHours } from '@shared/scenario/timeline'
import { type Plot, type Series, timeAxis } from './plot'

interface Line extends Pick<Series, 'label' | 'tone'> {
  /** Per bit and day, at a factor of 1. */
  rate: number
}

/** More steps of a cycle than this blur into a band. */
const MOST_STEPS_DRAWN = 60
const LOG_FROM_RATIO = 50

/** The mission, and then one cycle if that is too short to be seen in it. */
export function upsetRatePlots({ mission: { duration }, part, checkPart, environment }: Scenario): Plot[] {
  const { phases = [], cycle = [], events = [] } = environment ?? {}
  const lines: Line[] = checkPart
    ? [
        { label: 'Data bits', rate: 24 * part.upsetRate },
        { label: 'Check bits', rate: 24 * checkPart.upsetRate },
      ]
    : [{ label: 'Upset rate', rate: 24 * part.upsetRate }]
  const spans = [...inSequence(phases), ...events]
  const period = totalHours(cycle)
  const repeats = period && Math.ceil(duration / period)
  const title = 'Upset rate over the mission'
  if (repeats * cycle.length <= MOST_STEPS_DRAWN) {
    const steps = inSequence(range(repeats).flatMap(() => cycle))
    return [stepPlot(title, 'Mission time', duration, [...spans, ...steps], lines)]
  }

  const mean = cycle.reduce((sum, step) => sum + step.factor * step.duration, 0) / period
  const peak = Math.max(...cycle.map(({ factor }) => factor))
  const overCycles = lines.flatMap(({ label, rate }): Line[] => [
    { label: `${label}, mean of a cycle`, rate: rate * mean },
    { label: `${label}, peak`, rate: rate * peak },
  ])
  const cycleTitle = `One cycle of ${formatDuration(period)}${spans.length > 0 ? ', before phases and events' : ''}`
  return [
    stepPlot(title, 'Mission time', duration, spans, overCycles),
    stepPlot(cycleTitle, 'Time in the cycle', period, inSequence(cycle), lines),
  ]
}

function stepPlot(title: string, time: string, end: number, spans: Span[], lines: Line[]): Plot {
  const unit = timeUnit(end)
  const starts = stretchStartsOf(spans, end)
  const stretches = starts.map((from, index) => {
    const active = activeAt(spans, from)
    return {
      from,
      name: active.map(({ name }) => name).join(', '),
      when: `From ${formatDuration(from)}, for ${formatDuration((starts[index + 1] ?? end) - from)}`,
      factor: active.reduce((product, { factor }) => product * factor, 1),
    }
  })
  const series = lines.map(({ label, rate }): Series => ({
    label,
    style: 'steps',
    points: [...stretches, { ...stretches.at(-1)!, from: end }].map(({ from, name, when, factor }) => ({
      x: from / unit.hours,
      y: rate * factor,
      tooltip: [name || label, when, `${label}: ${formatNumber(rate * factor)} /bit/day`],
    })),
  }))
  const rates = series.flatMap(({ points }) => points.map(({ y }) => y))
  const [least, most] = [Math.min(...rates), Math.max(...rates)]
  const log = least > 0 && most / least >= LOG_FROM_RATIO
  return {
    title,
    x: timeAxis(time, end),
    y: {
      title: 'Upsets per bit and day',
      format: (value) => formatNumber(value),
      ...(log ? { log, min: least / 2, max: most * 2 } : { min: 0 }),
    },
    series,
  }
}
