import { formatCount, formatNumber } from '@shared/base/numbers/format'
import { describeMeasured } from '@shared/present/plots/cross-section'
import type { RateResult, TabulatedRateResult } from '@shared/radiation/rate'
import { X_UNITS } from '@shared/radiation/spectrum'
import { alignColumns } from '../terminal/text'

const show = (value: number): string => formatNumber(value, { extraDigits: 1 })

export function rateSummary(result: RateResult | TabulatedRateResult): string[] {
  const { particle, perBitDay, box, counts, notes } = result
  const rows = 'points' in result ? pointRows(result) : weibullRows(result)
  if (box) rows.push(['Box', `${box.map(show).join(' × ')} µm`])
  rows.push(['Counts', counts === 'events' ? 'Events' : 'Flipped cells'])
  const interval = 'interval' in result && result.interval
  const within = interval ? ` (95 %: ${show(interval.low)} to ${show(interval.high)})` : ''
  const headline =
    perBitDay === undefined
      ? `The Weibull curve for ${particle}`
      : `${show(perBitDay)} upsets per bit-day from ${particle}${within}`
  const blocks = [[headline], alignColumns(rows), countedRuns(result), notes]
  return blocks.filter(({ length }) => length > 0).flatMap((block, index) => (index ? ['', ...block] : block))
}

function weibullRows({ particle, weibull, fit }: RateResult): string[][] {
  const rows = [
    ['Onset', `${show(weibull.onset)} ${X_UNITS[particle]}`],
    ['Width', `${show(weibull.width)} ${X_UNITS[particle]}`],
    ['Power', show(weibull.power)],
    [
      'Plateau',
      particle === 'ions' ? `${show(weibull.plateau)} µm²/bit` : `${show(weibull.plateau * 1e-12)} cm²/bit`,
    ],
  ]
  if (!fit) return rows
  const [typical, worst] = [fit.typicalFactor, fit.worstFactor].map((factor) => factor.toFixed(2))
  return [
    ...rows,
    ['Fit', `${fit.points} points, off by a factor of ${typical} typically and ${worst} at worst`],
    ['Method', `By ${fit.method}`],
  ]
}

function pointRows({ particle, points }: TabulatedRateResult): string[][] {
  const span = `${show(points[0][0])} to ${show(points.at(-1)![0])} ${X_UNITS[particle]}`
  return [['Curve', `${points.length} points, from ${span}`]]
}

function countedRuns({ particle, measured = [] }: Pick<RateResult, 'particle' | 'measured'>): string[] {
  if (measured[0]?.count === undefined) return []
  return alignColumns([
    [X_UNITS[particle], 'Upsets', 'cm²/bit (95 %)'],
    ...measured.map((run) => [show(run.x), formatCount(run.count!), describeMeasured(run)]),
  ])
}
