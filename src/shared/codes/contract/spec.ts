import { InputError } from '@shared/base/errors/input-error'
import { nearest } from '@shared/base/text/nearest'
import type { Family, ParameterValue, ParameterValues } from './family'
import { describeParameters, describeValues, type Parameter } from './parameters'

export interface ParsedSpec {
  family: Family
  /** Every parameter, defaults included. */
  values: ParameterValues
}

/** Written out, it would bury a message. */
const LONG_MATRIX = /(columns=[^,]{16})[^,]{48,}/i

/** Reads `family:key=value,…`, in any letter case and with any spaces, and checks that the code can exist. */
export function parseSpec(spec: string, families: readonly Family[]): ParsedSpec {
  const [name, settings = ''] = splitAtFirst(spec, ':')
  const family = findFamily(name, families)
  const parameters = describeParameters(family)
  const given = readSettings(settings, family, parameters)
  const reasons: string[] = []
  const quoted = `"${spec.trim().replace(LONG_MATRIX, '$1…')}"`
  const values: ParameterValues = {}

  // Each fault is mended as it is found, so that the code suggested at the end does exist.
  for (const parameter of parameters) {
    const { key } = parameter
    const text = given.get(key)
    const value = text === undefined ? undefined : readValue(text, parameter)
    const checked = family.parameters.shape[key].safeParse(value)
    if (checked.success) {
      if (checked.data !== undefined) values[key] = checked.data
      continue
    }
    const reason = `${key} must be ${describeValues(parameter)}, ${text ? `not "${text}"` : 'but has no value'}.`
    const mended = family.parameters.shape[key].safeParse(nearestValue(value, parameter))
    if (!mended.success) throw new InputError(`In the code ${quoted}, ${reason}`)
    reasons.push(reason)
    if (mended.data !== undefined) values[key] = mended.data
  }
  const obstacle = family.obstacle?.(values)
  if (obstacle) {
    reasons.push(obstacle.reason)
    Object.assign(values, obstacle.nearest)
  }
  if (reasons.length === 0) return { family, values }
  throw new InputError(
    `There is no code ${quoted}: ${reasons.join(' ')} The nearest is ${formatSpec({ family, values }).replace(LONG_MATRIX, '$1…')}.`,
  )
}

/** The canonical spec. It omits options at their default, so a new option renames no existing code. */
export function formatSpec({ family, values }: ParsedSpec): string {
  const settings = describeParameters(family)
    .filter(({ key }) => values[key] !== undefined)
    .filter(({ key, default: usual }) => family.sizeKeys.includes(key) || values[key] !== usual)
    .map(({ key }) => `${key}=${values[key]}`)
  return settings.length > 0 ? `${family.name}:${settings.join(',')}` : family.name
}

function splitAtFirst(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator)
  return at < 0 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()]
}

function findFamily(name: string, families: readonly Family[]): Family {
  const family = families.find((candidate) => candidate.name === name.toLowerCase())
  if (family) return family
  if (!/^[\w-]+$/.test(name)) {
    throw new InputError(`A code is written family:key=value,…, such as hsiao:k=32, not "${name}".`)
  }
  const names = families.map((candidate) => candidate.name)
  throw new InputError(
    `There is no code family "${name}". ${suggest(name, names)}The families are ${names.join(', ')}.`,
  )
}

function readSettings(settings: string, family: Family, parameters: Parameter[]): Map<string, string> {
  const keys = parameters.map(({ key }) => key)
  const given = new Map<string, string>()
  for (const setting of settings.split(',').filter((part) => part.trim() !== '')) {
    const [name, text] = splitAtFirst(setting, '=')
    if (text === undefined) {
      throw new InputError(`Write "${name}" as key=value, as in ${family.catalogue[0] ?? 'k=32'}.`)
    }
    const key = keys.find((candidate) => candidate.toLowerCase() === name.toLowerCase())
    if (key === undefined) {
      throw new InputError(
        `${family.name} has no parameter "${name}". ${suggest(name, keys)}It takes ${keys.join(', ') || 'none'}.`,
      )
    }
    if (given.has(key)) throw new InputError(`The parameter ${key} of ${family.name} is given twice.`)
    given.set(key, text)
  }
  return given
}

function suggest(word: string, candidates: string[]): string {
  const match = nearest(word, candidates)
  return match ? `Did you mean "${match}"? ` : ''
}

/** Text that is not of the parameter's type stays text, for the schema to refuse. */
function readValue(text: string, { type, enum: choices }: Parameter): ParameterValue {
  const options = type === 'boolean' ? [true, false] : choices
  if (options) return options.find((option) => String(option).toLowerCase() === text.toLowerCase()) ?? text
  return type !== 'string' && /^[+-]?\d*\.?\d+$/.test(text) ? Number(text) : text
}

/** Undefined stands for the default. */
function nearestValue(value: ParameterValue | undefined, parameter: Parameter): ParameterValue | undefined {
  const { type, minimum = -Infinity, maximum = Infinity, enum: choices } = parameter
  if (choices) return nearest(String(value), choices.map(String))
  if (typeof value !== 'number') return undefined
  return Math.min(maximum, Math.max(minimum, type === 'integer' ? Math.round(value) : value))
}
