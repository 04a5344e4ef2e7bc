import { formatNumber } from '@shared/base/numbers/format'
import type { RateResult } from '@shared/radiation/rate'
import { X_UNITS } from '@shared/radiation/spectrum'
import { alignColumns } from '../terminal/text'

export function rateSummary({ particle, perBitDay, weibull, box, fit, notes }: RateResult): string[] {
  const show = (value: number): string => formatNumber(value, { extraDigits: 1 })
  const rows = [
    ['Onset', `${show(weibull.onset)} ${X_UNITS[particle]}`],
    ['Width', `${show(weibull.width)} ${X_UNITS[particle]}`],
    ['Power', show(weibull.power)],
    [
      'Plateau',
      particle === 'ions' ? `${show(weibull.plateau)} µm²/bit` : `${show(weibull.plateau * 1e-12)} cm²/bit`,
    ],
  ]
  if (box) rows.push(['Box', `${box.map(show).join(' × ')} µm`])
  if (fit) {
    const [typical, worst] = [fit.typicalFactor, fit.worstFactor].map((factor) => factor.toFixed(2))
    rows.push(['Fit', `${fit.points} points, off by a factor of ${typical} typically and ${worst} at worst`])
  }
  const headline =
    perBitDay === undefined
      ? `The Weibull curve for ${particle}`
      : `${show(perBitDay)} upsets per bit-day from ${particle}`
  return [headline, '', ...alignColumns(rows), ...(notes.length > 0 ? ['', ...notes] : [])]
}
