import { InputError } from '@shared/base/errors/input-error'
import { readQuantity } from '@shared/base/units/quantity'
import { time } from '@shared/base/units/time'
import { readDocument } from '@shared/base/yaml/document'
import type { Edit, KeyPath } from '@shared/base/yaml/edit'
import { editByTemplate, type Edited } from '@shared/base/yaml/template'
import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { codeSwapEdits } from '@shared/scenario/swap-code'
import { pathOf, writeQuantity, writtenAt, writtenKeys } from './written'

/** As a value, it takes a key out, except where it is a value in its own right. */
export const NONE = 'none'
const TAKES_NONE = /^(code|scrub)$/i
const OPTIONAL_SECTION = /^(checkPart|environment|workload)$/i

const RIVALS = new Map([
  ['memory.words', 'memory.capacity'],
  ['memory.capacity', 'memory.words'],
])

/**
 * The scenario with values, as a user would write them, at dotted keys. Another code keeps the usable capacity, and
 * a scrub pass its share of the period. Throws `InputError`, without lines, if that makes no valid scenario.
 */
export function setKeys(source: ScenarioSource, settings: Record<string, string>): ScenarioSource {
  // A whole section comes before the keys within it.
  const entries = Object.entries(settings).sort(([a], [b]) => pathOf(a).length - pathOf(b).length)
  if (entries.length === 0) return source
  const isSet = (key: string): boolean => entries.some(([other]) => other.toLowerCase() === key)
  try {
    let last: Edited = { text: source.text }
    for (const [key, value] of entries) {
      const edits = atKey(key, () => [
        ...companionEdits(source, key.toLowerCase(), value, isSet),
        ...editsOf(last.text, key, value),
      ])
      last = editByTemplate(last.text, edits)
    }
    const { text, document } = last
    const edited = { ...source, text }
    parseScenario(edited, document)
    for (const [key, value] of entries) if (removes(key, value)) checkRemoval(key, source.text, text)
    return edited
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(error.problems.map(({ key, message }) => ({ ...(key && { key }), message })))
  }
}

function removes(key: string, value: string): boolean {
  return value.toLowerCase() === NONE && !TAKES_NONE.test(key)
}

function checkRemoval(key: string, before: string, after: string): void {
  const has = (text: string): boolean => writtenAt(writtenKeys(text), key) !== undefined
  if (has(after))
    throw new InputError([{ key, message: 'This key comes from a preset, so it cannot be taken out.' }])
  if (!has(before) && !OPTIONAL_SECTION.test(key))
    throw new InputError([{ key, message: 'The scenario has no such key to take out.' }])
}

/** What must change with a key, unless the caller sets that too. */
function companionEdits(
  source: ScenarioSource,
  key: string,
  value: string,
  isSet: (key: string) => boolean,
): Edit[] {
  const rival = RIVALS.get(key)
  if (rival) return isSet(rival) || removes(key, value) ? [] : [[pathOf(rival), undefined]]
  if (key === 'code' && !isSet('memory.devices') && !isSet('memory')) return codeSwapEdits(source, value)
  if (key !== 'scrub.period' || isSet('scrub.pass') || isSet('scrub')) return []
  if (writtenAt(readDocument(source.text).data, 'scrub.pass') === undefined) return []
  const { pass, period } = parseScenario(source).scrub!
  return [[['scrub', 'pass'], writeQuantity((pass / period) * readQuantity(value, time) * 3600, 's')]]
}

function editsOf(text: string, key: string, value: string): Edit[] {
  const path = pathOf(key)
  if (path.includes('')) throw new InputError('Expected a key such as scrub.period.')
  const edit: Edit = [
    path,
    removes(key, value) ? undefined : /^[[{]/.test(value) ? readDocument(value).data : value,
  ]
  if (path.length < 3 && !path.some((step) => typeof step === 'number')) return [edit]

  const written = writtenKeys(text)
  requireEntries(written, path)
  // A key beside a preset replaces the preset's whole, so the rest of that key must be written out too.
  const whole = path.slice(0, 2)
  const fromPreset = writtenAt(readDocument(text).data, whole) === undefined && writtenAt(written, whole)
  return fromPreset ? [[whole, fromPreset], edit] : [edit]
}

function requireEntries(written: unknown, path: KeyPath): void {
  path.forEach((step, depth) => {
    const list = writtenAt(written, path.slice(0, depth))
    const name = path.slice(0, depth).join('.')
    if (Array.isArray(list) && !(typeof step === 'number' && step < list.length))
      throw new InputError(`"${name}" is a list, whose entries are numbered from 0 to ${list.length - 1}.`)
    if (!Array.isArray(list) && typeof step === 'number')
      throw new InputError(`The scenario has no list "${name}".`)
  })
}

function atKey<T>(key: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.problems.map((problem) => ({ key, ...problem })))
      : error
  }
}
