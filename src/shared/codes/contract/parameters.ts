import { z } from 'zod'
import type { Family, ParameterValue } from './family'

/** A parameter as plain data, for help text and forms. The field names are those of JSON Schema. */
export interface Parameter {
  key: string
  type: 'integer' | 'number' | 'boolean' | 'string'
  description: string
  default?: ParameterValue
  minimum?: number
  maximum?: number
  enum?: ParameterValue[]
}

const described = new WeakMap<Family, Parameter[]>()

export function describeParameters(family: Family): Parameter[] {
  if (!described.has(family)) {
    const { properties = {} } = z.toJSONSchema(family.parameters, { io: 'input' })
    described.set(
      family,
      Object.entries(properties).map(([key, schema]) => ({ key, ...(schema as Omit<Parameter, 'key'>) })),
    )
  }
  return described.get(family)!
}

/** The values that a parameter takes, as a phrase: "a whole number from 1 to 512". */
export function describeValues({ type, minimum, maximum, enum: choices }: Parameter): string {
  if (choices) return `one of ${choices.join(', ')}`
  if (type === 'boolean') return 'true or false'
  if (type === 'string') return 'text'
  const noun = type === 'integer' ? 'a whole number' : 'a number'
  return minimum === undefined || maximum === undefined ? noun : `${noun} from ${minimum} to ${maximum}`
}

/** The `k` that most families take. */
export function dataBits(maximum: number): z.ZodDefault<z.ZodInt> {
  return z.int().min(1).max(maximum).default(32).describe('Data bits in a word')
}
