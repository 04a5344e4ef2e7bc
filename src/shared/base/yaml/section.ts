import { z } from 'zod'
import { nearest } from '../text/nearest'
import { expecting } from './fields'

export type Values<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>

/** A condition between the keys of one section. */
export interface Rule<T> {
  /** The rule is skipped while any of these keys is wrong by itself. */
  reads: (keyof T)[]
  /** The dotted key, within the section, to report at. The section itself by default. */
  blames?: string
  /** What is wrong, or something falsy if nothing is. A list names the key of each problem itself. */
  problem(values: T): string | Fault[] | false | undefined
}

export interface Fault {
  key: string
  message: string
}

/** The same problem at each of these keys that the user has given. */
export function refuseGiven<T>(values: T, keys: readonly (keyof T & string)[], message: string): Fault[] {
  return keys.filter((key) => values[key] !== undefined).map((key) => ({ key, message }))
}

/** The same problem at each of these keys that the user has left out. */
export function requireGiven<T>(values: T, keys: readonly (keyof T & string)[], why: string): Fault[] {
  return keys
    .filter((key) => values[key] === undefined)
    .map((key) => ({ key, message: `This key is missing. ${why}` }))
}

/** A group of keys, written in any letter case. Unknown keys are refused. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
  rules: NoInfer<Rule<Values<Shape>>>[] = [],
): z.ZodType<Values<Shape>> {
  const keys = Object.keys(shape)
  const object = z
    .looseObject(shape, expecting(`the keys ${keys.join(', ')}`))
    .check(refuseUnknownKeys(keys), ...rules.map(enforce))
    .meta({ additionalProperties: false })
  return z.preprocess((value) => (isGroup(value) ? respell(value, keys) : value), object)
}

export function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The value of a key that is given here in lower case, and may be written in any. */
export function valueAt(group: unknown, key: string): unknown {
  return isGroup(group) ? Object.entries(group).find(([name]) => name.toLowerCase() === key)?.[1] : undefined
}

function properSpelling(key: string, keys: string[]): string | undefined {
  return keys.find((known) => known.toLowerCase() === key.toLowerCase())
}

/** A second spelling of one key stays as it is, to be refused with the unknown keys. */
function respell(group: Record<string, unknown>, keys: string[]): Record<string, unknown> {
  const taken = new Set(Object.keys(group))
  const entries = Object.entries(group).map(([key, value]) => {
    // zod drops a key of this name in silence.
    const proper = key === '__proto__' ? '"__proto__"' : (properSpelling(key, keys) ?? key)
    const name = taken.has(proper) ? key : proper
    taken.add(name)
    return [name, value]
  })
  return Object.fromEntries(entries)
}

/** Unlike zod's strict objects, this gives each key a problem, and so a line, of its own. */
function refuseUnknownKeys(keys: string[]): z.core.$ZodCheck<object> {
  return z.superRefine<object>(
    (group, context) => {
      for (const key of Object.keys(group).filter((key) => !keys.includes(key))) {
        context.addIssue({ code: 'custom', path: [key], message: explainUnknown(key, keys) })
      }
    },
    { when: ({ value }) => isGroup(value) },
  )
}

function explainUnknown(key: string, keys: string[]): string {
  const proper = properSpelling(key, keys)
  if (proper) return `The key "${proper}" is given twice.`
  if (/^\d|=/.test(key)) return 'Unknown key. Between { and }, put quotes around a value that holds a comma.'
  if (key.includes(':')) return 'Unknown key. Put a space after the colon.'
  const suggestion = nearest(key, keys)
  return `Unknown key. ${suggestion ? `Did you mean "${suggestion}"?` : `Expected one of ${keys.join(', ')}.`}`
}

function enforce<T>({ reads, blames, problem }: Rule<T>): z.core.$ZodCheck<object> {
  return z.superRefine<object>(
    (values, context) => {
      const found = problem(values as T) || []
      for (const { key, message } of typeof found === 'string' ? [{ key: blames, message: found }] : found) {
        const path = key?.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step))
        context.addIssue({ code: 'custom', path: path ?? [], message })
      }
    },
    {
      when: ({ value, issues }) =>
        isGroup(value) && !issues.some(({ path }) => reads.includes(path?.[0] as keyof T)),
    },
  )
}
