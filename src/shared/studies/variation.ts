import { codeLabel } from '@shared/codes/catalogue/label'
import type { Variation } from './study'

export const isCodeKey = (key: string): boolean => key.toLowerCase() === 'code'

/** With its values as people are shown them. */
export function labelled(variation: Variation): Variation {
  return { ...variation, values: variation.values.map(codeLabel) }
}
