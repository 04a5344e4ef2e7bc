import type { Mechanism } from './mechanism'
import type { Part } from './part'

export const mechanisms: readonly Mechanism[] = Object.values(
  import.meta.glob<Mechanism>('./*/index.ts', { eager: true, import: 'mechanism' }),
).sort((a, b) => a.order - b.order)

/** Those on which the environment's factors act. */
export const radiationEffects = mechanisms.filter(({ radiationEffect }) => radiationEffect)

export const RADIATION_EFFECTS = radiationEffects.map(({ radiationEffect }) => radiationEffect).join(' and ')

export function scrubCanHarm(part: Part): boolean {
  return mechanisms.some(({ field, scrubCanHarm }) => scrubCanHarm && part[field])
}
