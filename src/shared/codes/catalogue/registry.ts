import { LRUCache } from 'lru-cache'
import { InputError } from '@shared/base/errors/input-error'
import type { Code } from '../contract/codec'
import type { Family } from '../contract/family'
import { formatSpec, parseSpec } from '../contract/spec'

export const families: readonly Family[] = Object.values(
  import.meta.glob<Record<string, Family>>('../families/*/index.ts', { eager: true }),
).flatMap((exports) => Object.values(exports))

/**
 * By spec, as written and canonical. A search goes through the whole catalogue several times, so that must fit. Long
 * codes own megabytes of tables, and a sweep can ask for any number of them, so they count for more.
 */
const cache = new LRUCache<string, Code>({
  maxSize: 256,
  sizeCalculation: ({ codec }) => (codec.n > 1024 ? 4 : 1),
})

/** The code that a spec names, shared between callers. Throws `InputError` if there is none. */
export function createCode(spec: string): Code {
  return cached(spec, () => {
    const parsed = parseSpec(spec, families)
    const { family, values } = parsed
    const canonical = formatSpec(parsed)
    return cached(canonical, () => ({ spec: canonical, family: family.name, codec: family.create(values) }))
  })
}

/** Builds the ready codes of every family. */
export function catalogue(): Code[] {
  return families.flatMap((family) => family.catalogue.map(createCode))
}

function cached(spec: string, create: () => Code): Code {
  const code = cache.get(spec) ?? create()
  cache.set(spec, code)
  return code
}

const FAMILIES = { Hsiao: 'hsiao', 'Published DAEC': 'daec' }

/** The usual codes against upsets, as far as they exist for k data bits. */
export function usualCodes(k: number): { name: string; code: Code }[] {
  return Object.entries(FAMILIES).flatMap(([name, family]) => {
    try {
      return [{ name, code: createCode(`${family}:k=${k}`) }]
    } catch (error) {
      if (error instanceof InputError) return []
      throw error
    }
  })
}
