import { type Edit, editScenario } from '@shared/base/yaml/edit'
import { findPreset } from '@shared/scenario/preset-list'
import { alternativesOf } from '@shared/scenario/presets'
import { PRESET_KINDS, presetOf, readForm, textOf, valueAt } from './form-data'
import { ADAPTED, detaching } from './form-edits'
import { type Change, hasPlaceholder, keysAt, listing } from './side-effects'

const ownKeys = (written: unknown, section: string): string[] =>
  keysAt(written, section).filter((key) => key.toLowerCase() !== 'preset')

/** Names a preset, or none. Only the keys that would hide its figures make way: the user's others stay. */
export function choosePreset(text: string, section: string, name: string): Change {
  const data = readForm(text)!
  const own = ownKeys(data.written, section)
  if (!name) {
    const unnamed: Edit = [own.length > 0 ? [section, 'preset'] : [section], undefined]
    const edits = presetOf(data.written, section) ? detaching(data, section) : [unnamed]
    return { text: editScenario(text, edits), notes: [] }
  }

  const { kind, values } = findPreset(name, PRESET_KINDS[section])
  const given = [...Object.keys(values), 'name', 'source'].flatMap((key) => alternativesOf(key.toLowerCase()))
  const placeholder = section === 'part' && hasPlaceholder(text) ? ['upsetRate'] : []
  const kept = own.filter((key) => !given.includes(key.toLowerCase()) && !placeholder.includes(key))
  // A part's source is that of the part before. An environment's still tells where the kept figures come from.
  const source = textOf(valueAt(data.written, [section, 'source']))
  if (kind === 'environment' && kept.length > 0 && !source.startsWith(ADAPTED))
    kept.push(...own.filter((key) => key.toLowerCase() === 'source'))
  const gone = own.filter((key) => !kept.includes(key))

  const edits: Edit[] =
    kept.length > 0
      ? [[[section, 'preset'], name], ...gone.map((key): Edit => [[section, key], undefined])]
      : [[[section], name]]
  const tell = (lead: string, keys: string[]): string[] =>
    listing(
      `${lead} ${name}`,
      data.written,
      keys.map((key) => [section, key]),
    )
  return {
    text: editScenario(text, edits),
    notes: [...tell('Replaced by', gone), ...tell('Kept beside', kept)],
  }
}

/** Takes away every key that stands beside the section's preset. */
export function presetAlone(text: string, section: string): Change {
  const { written } = readForm(text)!
  const paths = ownKeys(written, section).map((key) => [section, key])
  return {
    text: editScenario(text, [[[section], presetOf(written, section)?.name]]),
    notes: listing('Removed', written, paths),
  }
}
