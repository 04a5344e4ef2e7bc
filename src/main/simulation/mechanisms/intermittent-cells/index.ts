import { range } from '@shared/base/math/combinations'
import { CellSource } from '../../faults/cell-source'
import type { MechanismModel } from '../../faults/mechanism'
import { ConstantIntensity } from '../../time/intensity'

/** For a while, a cell in one of the weak bit positions reads wrong, and so may those that follow it. */
export const model: MechanismModel = {
  order: 30,
  sources({ part: { intermittent }, plane, words }) {
    if (!intermittent) return []
    const { rate, duration, burst } = intermittent
    const held = new Set(plane.bits)
    const weak = new Set(intermittent.bits.filter((bit) => held.has(bit)))
    const groups = [...weak].map((first) => range(burst, first).filter((bit) => weak.has(bit)))
    const kind = { name: 'intermittent cell', effect: 'invert', lifetime: duration } as const
    return [new CellSource({ ...kind, words, groups, rate, intensity: new ConstantIntensity(1) })]
  },
}
