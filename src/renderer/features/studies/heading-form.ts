import { count, probability } from '@shared/base/units/unitless'
import type { Study } from '@shared/studies/study'
import { type FieldReader, optionalAmount, writeAmount } from '@renderer/forms/field-reader'

/** The fields that every kind of study has. */
export interface Heading {
  name: string
  description: string
  precision: string
  seed: string
  /** Those of an opened study, which may hold more than the form shows. */
  options: Study['options']
}

export function fillHeading(study?: Study): Heading {
  const { name = '', description = '', options } = study ?? {}
  const precision = writeAmount(options?.precision, probability, ['', '%'])
  return { name, description, precision, seed: writeAmount(options?.seed, count), options }
}

export function buildHeading(
  heading: Heading,
  read: FieldReader,
): Pick<Study, 'name' | 'description' | 'options'> {
  const options = {
    engine: heading.options?.engine,
    precision: read('precision', () => optionalAmount(heading.precision, probability, 0, 1)),
    seed: read('seed', () => optionalAmount(heading.seed, count, -1)),
    timeLimitSeconds: heading.options?.timeLimitSeconds,
  }
  return {
    name: heading.name || undefined,
    description: heading.description || undefined,
    options: Object.values(options).some((value) => value !== undefined) ? options : undefined,
  }
}
