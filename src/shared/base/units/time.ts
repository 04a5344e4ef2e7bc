import { InputError } from '../errors/input-error'
import type { Dimension } from './quantity'

export const SECONDS_PER_HOUR = 3600
export const SECONDS_PER_DAY = 86_400
export const HOURS_PER_YEAR = 365.25 * 24

const SECONDS: [names: RegExp, seconds: number][] = [
  [/^(ns|nanoseconds?)$/, 1e-9],
  [/^([uµμ]s|microseconds?)$/, 1e-6],
  [/^(ms|msecs?|milliseconds?)$/, 1e-3],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86400],
  [/^(wks?|weeks?)$/, 7 * 86400],
  [/^(mo|months?)$/, (HOURS_PER_YEAR / 12) * 3600],
  [/^(y|yrs?|years?)$/, HOURS_PER_YEAR * 3600],
]

/** In hours. */
export const time: Dimension = {
  expected: 'a time in ns, us, ms, s, min, h, days, weeks, months or years, such as "10 min"',
  convert(value, unit) {
    const name = unit.toLowerCase()
    if (name === 'm')
      throw new InputError(`"${value} ${unit}" is ambiguous. Write "${value} min" or "${value} months".`)
    if (unit === 'Ms')
      throw new InputError('"Ms" is ambiguous. Write "ms" for milliseconds, and megaseconds in "s".')
    const found = SECONDS.find(([names]) => names.test(name))
    return found && (value * found[1]) / 3600
  },
}
