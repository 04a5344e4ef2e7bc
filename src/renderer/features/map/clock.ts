import { formatNumber, timeUnit } from '@shared/base/numbers/format'
import { HOURS_PER_YEAR } from '@shared/base/units/time'

/** Times are counted in the shortest step, a hundredth of a second, so that no rounding shows. */
const TICKS_PER_HOUR = 360_000
const UNITS = [
  { one: 'year', many: 'years', ticks: HOURS_PER_YEAR * TICKS_PER_HOUR },
  { one: 'day', many: 'days', ticks: 24 * TICKS_PER_HOUR },
  { one: 'h', many: 'h', ticks: TICKS_PER_HOUR },
  { one: 'min', many: 'min', ticks: 6000 },
  { one: 's', many: 's', ticks: 100 },
]

/** "2 years 177 days": from the mission's own unit down to one in which a step shows. */
export function formatClock(hours: number, stepHours: number, durationHours: number): string {
  const [step, largest] = [stepHours, timeUnit(durationHours).hours].map((time) =>
    Math.round(time * TICKS_PER_HOUR),
  )
  let left = Math.round(hours * TICKS_PER_HOUR)
  const parts: string[] = []
  for (const { one, many, ticks } of UNITS.filter((unit) => unit.ticks <= Math.max(largest, 100))) {
    const amount = one === 's' && step < ticks ? left / ticks : Math.floor(left / ticks)
    if (amount > 0) parts.push(`${formatNumber(amount, { extraDigits: 3 })} ${amount === 1 ? one : many}`)
    left %= ticks
    if (ticks <= step && parts.length > 0) break
  }
  return parts.join(' ') || '0 h'
}
