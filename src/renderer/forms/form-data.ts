import { InputError } from '@shared/base/errors/input-error'
import { readDocument } from '@shared/base/yaml/document'
import type { KeyPath } from '@shared/base/yaml/edit'
import { isGroup } from '@shared/base/yaml/section'
import { listPresets, type Preset, type PresetKind } from '@shared/scenario/preset-list'
import { expandPresets } from '@shared/scenario/presets'

export const PRESET_KINDS: Record<string, PresetKind | undefined> = {
  part: 'part',
  checkPart: 'part',
  environment: 'environment',
}

/** A scenario that need not be valid: as it is written, and with the keys that its presets add. */
export interface FormData {
  written: unknown
  effective: unknown
}

/** Undefined if the text is not a group of keys. */
export function readForm(text: string): FormData | undefined {
  const written = tryReading(text)
  if (written !== null && !isGroup(written)) return undefined
  const sections = Object.entries(PRESET_KINDS).map(([key]) => [key, withPreset(written, key)])
  return { written, effective: { ...written, ...Object.fromEntries(sections) } }
}

export function tryReading(text: string): unknown {
  try {
    return readDocument(text).data
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

function withPreset(written: unknown, section: string): unknown {
  const own = valueAt(written, [section])
  const preset = presetOf(written, section)
  if (!preset) return own
  // An environment cannot be expanded without a part that suits it, and has no keys that replace others.
  if (preset.kind === 'environment')
    return { source: preset.source, ...preset.values, ...(isGroup(own) && own) }
  return valueAt(expandPresets({ data: { part: own }, lineOf: () => 1 }).data, ['part'])
}

/** Keys may be in any letter case. Of two spellings, the later holds. */
export function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>((value, step) => {
    if (typeof value !== 'object' || value === null) return undefined
    return Object.entries(value).findLast(([key]) => key.toLowerCase() === String(step).toLowerCase())?.[1]
  }, data)
}

export function presetName(written: unknown, section: string): string {
  const own = valueAt(written, [section])
  return textOf(isGroup(own) ? valueAt(own, ['preset']) : own)
}

export function presetOf(written: unknown, section: string): Preset | undefined {
  const kind = PRESET_KINDS[section]
  return kind && listPresets(kind).find(({ name }) => name === presetName(written, section).toLowerCase())
}

/** A value on one line. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(textOf).join(', ')}]`
  if (!isGroup(value)) return String(value ?? '')
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}: ${textOf(item)}`)
    .join(', ')}}`
}
