import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { mass, power } from '@shared/base/units/metric'
import type { Dimension } from '@shared/base/units/quantity'
import { size } from '@shared/base/units/size'
import { time } from '@shared/base/units/time'
import { count, plainNumber, probability } from '@shared/base/units/unitless'
import {
  choice,
  expecting,
  type Field,
  list,
  quantity,
  reading,
  scalar,
  text,
} from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import { version } from '@shared/base/yaml/version'
import { COSTS } from '../study'
import { MOST_RUNS, parseValues, rejoinCodes } from './values'

export const STUDY_FORMAT = 'scrubjay-study'

/** A bare number is in the base unit, as in a result. */
function amount(dimension: Dimension): Field<number> {
  const convert: Dimension['convert'] = (value, unit) => (unit ? dimension.convert(value, unit) : value)
  return quantity({ ...dimension, convert }, { min: 0 })
}

const word = text(LIMITS.codeSpecLength)
const chance = quantity(probability, { above: 0, below: 1 })

/** As it would follow a key in a scenario: a list or a group takes one line. */
const value = z.unknown().transform(
  reading((written) => {
    if (written === null || written === undefined) throw new InputError('This key has no value.')
    return typeof written === 'object' ? JSON.stringify(written) : String(written)
  }),
)

const scenario = z.union(
  [z.string(), z.record(z.string(), z.unknown())],
  expecting("the name of a scenario's file, or the scenario's keys"),
)

const values = z.union(
  [z.string().transform(reading(parseValues)), list(value, 'values', MOST_RUNS).transform(rejoinCodes)],
  expecting('a list of values, or a range such as "1 min..1 day:7"'),
)

const costName = scalar('the name of a cost', (written) => {
  const found = COSTS.find((name) => name.toLowerCase() === written.toLowerCase())
  if (!found) throw new InputError(`Found "${written}". Expected one of ${COSTS.join(', ')}.`)
  return found
})

export const studyKind = choice('compare', 'sweep', 'sensitivity', 'optimize')

const common = {
  format: choice(STUDY_FORMAT),
  version,
  kind: studyKind,
  name: text(LIMITS.nameLength).optional(),
  description: text(LIMITS.descriptionLength).optional(),
  options: section({
    engine: choice('auto', 'direct', 'rare').optional(),
    precision: chance.optional(),
    seed: quantity(count, { min: 0 }).optional(),
    timeLimitSeconds: quantity(plainNumber, { above: 0 }).optional(),
  }).optional(),
}

const design = section({
  label: text(LIMITS.nameLength).optional(),
  note: text(LIMITS.descriptionLength).optional(),
  scenario: scenario.optional(),
  set: z.record(z.string(), value, expecting('dotted keys, each with a value')).optional(),
})

const SCHEMAS = {
  compare: section({ ...common, scenario: scenario.optional(), designs: list(design, 'designs', MOST_RUNS) }),
  sweep: section({
    ...common,
    scenario,
    vary: list(section({ key: word, values }), 'keys, each with values', 2),
  }),
  sensitivity: section({
    ...common,
    scenario,
    factor: quantity(plainNumber, {}).optional(),
    keys: z.array(word, expecting('a list of keys')).optional(),
  }),
  optimize: section({
    ...common,
    scenario,
    target: chance.optional(),
    sdcTarget: chance.optional(),
    codes: z.array(word, expecting('a list of codes')).transform(rejoinCodes).optional(),
    interleave: z.array(quantity(count, { min: 1 }), expecting('a list of whole numbers')).optional(),
    scrubHours: section({ shortest: amount(time).optional(), longest: amount(time).optional() }).optional(),
    parts: z.array(word, expecting('a list of presets')).optional(),
    limits: section({
      storedBits: amount(size).optional(),
      price: amount(plainNumber).optional(),
      power: amount(power).optional(),
      mass: amount(mass).optional(),
      scrubBandwidth: amount(plainNumber).optional(),
      interleave: amount(count).optional(),
      decoderGates: amount(count).optional(),
      decoderDepth: amount(count).optional(),
    }).optional(),
    minimize: z.array(costName, expecting('a list of costs')).optional(),
  }),
}

export type WrittenStudy = z.output<(typeof SCHEMAS)[keyof typeof SCHEMAS]>

export function studySchema(kind: keyof typeof SCHEMAS): z.ZodType<WrittenStudy> {
  return SCHEMAS[kind]
}
