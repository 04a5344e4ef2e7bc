import { inEachCell } from '../../faults/cell-source'
import type { MechanismModel } from '../../faults/mechanism'
import { ConstantIntensity } from '../../time/intensity'

/** A cell takes a random value for good. */
export const model: MechanismModel = {
  order: 20,
  sources(setting) {
    const { stuckRate } = setting.part
    if (!stuckRate) return []
    const cells = { name: 'stuck cell', lifetime: Infinity, intensity: new ConstantIntensity(1) }
    return ([0, 1] as const).map((effect) => inEachCell(setting, { ...cells, effect, rate: stuckRate / 2 }))
  },
}
