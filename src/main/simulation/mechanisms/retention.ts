import { CellSource, singly } from '../faults/cell-source'
import { UNTIL_REWRITTEN } from '../faults/fault'
import type { Mechanism } from '../faults/mechanism'
import { wearLaw } from './wear'

/** Cells flip by themselves, so a word's raw error rate grows with the age of its data. */
export const retention: Mechanism = (setting) => {
  const { part, plane, words } = setting
  if (!part.retentionRate) return []
  const { intensity, grows } = wearLaw(setting)
  const kind = { name: 'retention flip', effect: 'invert', lifetime: UNTIL_REWRITTEN } as const
  return [
    new CellSource({
      ...kind,
      words,
      groups: singly(plane.bits),
      rate: part.retentionRate,
      intensity,
      ages: grows,
    }),
  ]
}
