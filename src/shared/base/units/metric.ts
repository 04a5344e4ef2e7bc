import { InputError } from '../errors/input-error'
import type { Dimension } from './quantity'

export function milliOrMega(unit: string, expected: string): InputError {
  return new InputError(`In "${unit}", letter case matters: m is milli, and M is mega. Expected ${expected}.`)
}

/** Each dimension has only the prefixes that make sense for it, so that m is never taken for M. */
function metric(expected: string, name: RegExp, prefixes: Record<string, number>): Dimension {
  const factors = new Map([['', 1], ...Object.entries(prefixes)])
  return {
    expected,
    convert(value, unit) {
      if (!name.test(unit)) return undefined
      const prefix = unit.replace(name, '').trim()
      if (/^m$/i.test(prefix) && !factors.has(prefix)) throw milliOrMega(unit, expected)
      const factor = factors.get(prefix) ?? factors.get(prefix.toLowerCase())
      return factor && value * factor
    },
  }
}

/** In ohms. Both the Greek letter and the ohm sign are read. */
export const resistance = metric(
  'a resistance in ohm, kohm or Mohm, such as "2.5 kohm"',
  /(ohms?|\u03a9|\u2126)$/i,
  { k: 1e3, M: 1e6 },
)

/** In watts. */
export const power = metric('a power in uW, mW or W, such as "50 mW"', /(w|watts?)$/i, {
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  m: 1e-3,
})

/** In grams. */
export const mass = metric('a mass in mg, g or kg, such as "1 g"', /(g|grams?)$/i, {
  m: 1e-3,
  k: 1e3,
})
