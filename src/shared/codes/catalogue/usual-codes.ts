import { InputError } from '@shared/base/errors/input-error'
import type { Code } from '../contract/codec'
import { createCode } from './registry'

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
