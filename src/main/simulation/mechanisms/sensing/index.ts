import { inEachCell } from '../../faults/cell-source'
import type { MechanismModel } from '../../faults/mechanism'
import { AtStart } from '../../time/intensity'

/** A cell whose resistance in one state lies past the read reference reads as the other state, from the start. */
export const model: MechanismModel = {
  order: 50,
  sources: (setting) =>
    (setting.part.sensing?.misread ?? []).map(({ reads, share, flagged }) => {
      const kind = { name: 'misread cell', effect: reads, lifetime: Infinity, flagged }
      return inEachCell(setting, { ...kind, rate: -Math.log1p(-share), intensity: new AtStart(1) })
    }),
}
