import { inEachCell } from '../../faults/cell-source'
import { UNTIL_REWRITTEN } from '../../faults/fault'
import type { MechanismModel } from '../../faults/mechanism'
import { wearLaw } from '../wear/law'

/** Cells flip by themselves, so a word's raw error rate grows with the age of its data. */
export const model: MechanismModel = {
  order: 60,
  sources(setting) {
    const { retentionRate } = setting.part
    if (!retentionRate) return []
    const { intensity, grows } = wearLaw(setting)
    const kind = { name: 'retention flip', effect: 'invert', lifetime: UNTIL_REWRITTEN } as const
    return [inEachCell(setting, { ...kind, rate: retentionRate, intensity, ages: grows })]
  },
}
