import type { Dimension } from './quantity'
import { HOURS_PER_FIT } from './rate'
import { size } from './size'
import { time } from './time'

const COUNTED = /^(?:upsets?|errors?|err|flips?|seus?)\b ?/i
const FIT_PER_SIZE = /^fits?\/([^/]+)$/i
const DENOMINATORS = [
  /^\/(\p{L}+)[/ *·⋅.-](\p{L}+)$/u, // /bit/day, /bit-day
  /^\/\((\p{L}+)[ *·⋅.-](\p{L}+)\)$/u, // /(bit·day)
  /^(\p{L}+)\^?-1[ *·⋅.](\p{L}+)\^?-1$/u, // bit^-1 day^-1
]

/** How often something befalls one cell, per hour. */
export const ratePerBit: Dimension = {
  expected: 'a rate per size and time, such as "4e-7 /bit/day" or "75 FIT/Mbit"',
  convert(value, written) {
    const unit = written
      .replace(COUNTED, '')
      .replace(/\bper\b/gi, '/')
      .replace(/ ?([/*·⋅]) ?/g, '$1')
      .replace(/\bcells?\b/i, 'bit')
    const bitHours = exposure(unit)
    return bitHours && value / bitHours
  },
}

function exposure(unit: string): number | undefined {
  const fit = FIT_PER_SIZE.exec(unit)
  if (fit) return product(size.convert(1, fit[1]), HOURS_PER_FIT)
  const match = DENOMINATORS.map((form) => form.exec(unit)).find(Boolean)
  if (!match) return undefined
  const [, first, second] = match
  return (
    product(size.convert(1, first), time.convert(1, second)) ??
    product(size.convert(1, second), time.convert(1, first))
  )
}

function product(bits: number | undefined, hours: number | undefined): number | undefined {
  return bits && hours && bits * hours
}
