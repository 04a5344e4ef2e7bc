import { InputError } from '@shared/base/errors/input-error'
import { formatNumber, timeUnit } from '@shared/base/numbers/format'
import { splitNumber } from '@shared/base/units/number'
import { type Dimension, readQuantity } from '@shared/base/units/quantity'
import { size } from '@shared/base/units/size'
import { time } from '@shared/base/units/time'
import { codeLabel } from '@shared/codes/catalogue/label'
import type { Axis } from '@shared/present/plots/plot'
import type { Variation } from './schema'

/** From this ratio of the largest value to the least, a linear axis crowds the small ones. */
const LOG_FROM = 15
const BITS_PER_MIB = 8 * 2 ** 20

export interface SweepAxis {
  axis: Axis
  /** Where each value lies on it. */
  places: number[]
}

/** An axis of numbers if the values can be brought to one unit, and of categories if not. */
export function sweepAxis({ key, values }: Variation): SweepAxis {
  const scale = inOneUnit(values)
  if (!scale || values.length < 2)
    return { axis: { title: key, format: String, categories: values }, places: values.map((_, i) => i) }
  const { unit, places } = scale
  const [least, most] = [Math.min(...places), Math.max(...places)]
  const axis: Axis = {
    title: unit ? `${key} (${unit})` : key,
    format: (value) => formatNumber(value),
    log: least > 0 && most / least >= LOG_FROM,
  }
  return { axis, places }
}

function inOneUnit(values: string[]): { unit: string; places: number[] } | undefined {
  const numbers = readAll(values, splitNumber)
  if (!numbers) return undefined
  if (numbers.every(({ rest }) => rest === numbers[0].rest))
    return { unit: numbers[0].rest, places: numbers.map(({ value }) => value) }
  const readAs = (dimension: Dimension): number[] | undefined =>
    readAll(values, (value) => readQuantity(value, dimension))
  const hours = readAs(time)
  if (hours) {
    const unit = timeUnit([...hours].sort((a, b) => a - b)[hours.length >> 1])
    return { unit: unit.many, places: hours.map((value) => value / unit.hours) }
  }
  const bits = readAs(size)
  return bits && { unit: 'MiB', places: bits.map((value) => value / BITS_PER_MIB) }
}

function readAll<T>(values: string[], read: (value: string) => T | undefined): T[] | undefined {
  try {
    const results = values.map(read)
    return results.every((result) => result !== undefined) ? results : undefined
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** With its values as people are shown them. */
export function labelled(variation: Variation): Variation {
  return { ...variation, values: variation.values.map(codeLabel) }
}
