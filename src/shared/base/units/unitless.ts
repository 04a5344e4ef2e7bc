import { InputError } from '../errors/input-error'
import type { Dimension } from './quantity'

export const plainNumber: Dimension = {
  expected: 'a number without a unit',
  convert: (value, unit) => (unit ? undefined : value),
}

export const count: Dimension = {
  expected: 'a whole number, such as 4096 or 2^12',
  convert(value, unit) {
    if (unit) return undefined
    if (!Number.isInteger(value)) throw new InputError(`Expected a whole number, not ${value}.`)
    return value
  },
}

const PARTS_PER_WHOLE = new Map([
  ['', 1],
  ['%', 100],
  ['percent', 100],
  ['ppm', 1e6],
  ['ppb', 1e9],
])

/** As a fraction of 1. */
export const probability: Dimension = {
  expected: 'a probability, such as 1e-3, "0.1 %" or "10 ppm"',
  convert(value, unit) {
    const parts = PARTS_PER_WHOLE.get(unit.toLowerCase())
    return parts && value / parts
  },
}
