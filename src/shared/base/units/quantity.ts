import { InputError } from '../errors/input-error'
import { splitNumber } from './number'

/** A kind of quantity, and the units in which it may be written. */
export interface Dimension {
  /** Completes the sentence "Expected …". */
  expected: string
  /**
   * The value in the base unit, or undefined if the unit is not of this dimension. A bare number has
   * the unit ''. Throws InputError for a unit with two readings.
   */
  convert(value: number, unit: string): number | undefined
}

const LONGEST_QUANTITY = 100

/** Reads a number and its unit, as an engineer types them, into the dimension's base unit. */
export function readQuantity(text: string, dimension: Dimension): number {
  const refusal = (cause: string): InputError => new InputError(`${cause} Expected ${dimension.expected}.`)
  if (text.length > LONGEST_QUANTITY) throw refusal(`The value has over ${LONGEST_QUANTITY} characters.`)

  const number = splitNumber(text)
  if (!number) throw refusal(`"${text}" does not start with a number.`)
  const value = dimension.convert(number.value, number.rest)
  if (value === undefined) {
    throw refusal(number.rest ? `"${number.rest}" is not a unit for this value.` : `"${text}" has no unit.`)
  }
  if (!Number.isFinite(value)) throw refusal(`"${text}" is too large to compute with.`)
  if (value === 0 && number.value !== 0) throw refusal(`"${text}" is too small to compute with.`)
  return value
}
