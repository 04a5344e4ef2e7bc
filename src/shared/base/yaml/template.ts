// A study sets the same keys of one text to many values. Parsing and writing YAML costs more than a run from a table,
// so the edit is made once with markers, and each set of values is put in their place.
import { LRUCache } from 'lru-cache'
import { InputError } from '../errors/input-error'
import { type LocatedData, readDocument } from './document'
import { type Edit, editScenario } from './edit'
import { LIMITS } from './limits'
import { isGroup } from './section'

export interface Edited {
  text: string
  /** What `readDocument` gives for the text, where that is known without reading it. */
  document?: LocatedData
}

/** A number with its unit. YAML and JSON write it as it is, in any style and place. */
const QUANTITY = /^\d(?:[\w.+/% -]{0,40}[\w%])?$/
const MARK = '0marked0'
const MARKERS = new RegExp(`${MARK}(\\d+)`, 'g')

const templates = new LRUCache<string, Edited>({ max: 16 })

/** As `editScenario`, and far quicker when only quantities differ from an earlier call. */
export function editByTemplate(text: string, edits: readonly Edit[]): Edited {
  const marked = edits.map(([path, value], index): Edit => [path, isQuantity(value) ? MARK + index : value])
  // Near its limits, the reader must see the very text.
  const suits =
    edits.some(([, value]) => isQuantity(value)) &&
    text.length < LIMITS.tokens / 2 &&
    !JSON.stringify([text, edits]).includes(MARK)
  if (!suits) return { text: editScenario(text, edits) }

  const key = JSON.stringify([text, marked.map(([path, value]) => ({ path, value }))])
  const template = templates.get(key) ?? makeTemplate(text, marked)
  templates.set(key, template)
  const fill = (written: string): string => written.replace(MARKERS, (_, index) => edits[index][1] as string)
  const { document } = template
  return {
    text: fill(template.text),
    document: document && { data: mapText(document.data, fill), lineOf: (path) => document.lineOf(path) },
  }
}

function isQuantity(value: unknown): boolean {
  return typeof value === 'string' && QUANTITY.test(value)
}

function makeTemplate(original: string, marked: Edit[]): Edited {
  const text = editScenario(original, marked)
  try {
    return { text, document: readDocument(text) }
  } catch (error) {
    // Whoever reads the filled text is told, in its own words.
    if (error instanceof InputError) return { text }
    throw error
  }
}

function mapText(data: unknown, change: (text: string) => string): unknown {
  if (typeof data === 'string') return change(data)
  if (Array.isArray(data)) return data.map((item) => mapText(item, change))
  if (!isGroup(data)) return data
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, mapText(value, change)]))
}
