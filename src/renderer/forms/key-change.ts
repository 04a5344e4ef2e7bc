import { type Edit, editScenario, type KeyPath } from '@shared/base/yaml/edit'
import { UPSET_KEYS } from '@shared/mechanisms/upsets'
import { readForm } from './form-data'
import { setting } from './form-edits'
import { type Change, hasPlaceholder, lossNotes, PLACEHOLDER_GONE, unmarked } from './side-effects'

/** Gives a key a value, and tells of any other value that makes way for it. */
export function changeKey(before: string, path: KeyPath, value: unknown): Change {
  const [section, key] = [String(path[0]), path[1]]
  const data = readForm(before)!
  const edits: Edit[] = setting(data, path, value)
  const statesRate = section === 'part' && UPSET_KEYS.some((rate) => rate === key)
  if (statesRate && key !== 'upsetRate' && hasPlaceholder(before))
    return {
      text: editScenario(before, [...edits, [['part', 'upsetRate'], undefined]]),
      notes: [PLACEHOLDER_GONE],
    }
  const edited = editScenario(before, edits)
  const text = statesRate && key === 'upsetRate' ? unmarked(edited) : edited
  return { text, notes: lossNotes(data, readForm(text) ?? data, section, [key]) }
}
