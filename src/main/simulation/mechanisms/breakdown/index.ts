import { inEachCell } from '../../faults/cell-source'
import type { MechanismModel } from '../../faults/mechanism'
import { PowerLawIntensity } from '../../time/intensity'

/**
 * A tunnel barrier breaks at the first event of a process with mean (t / life)^shape, which is Weibull's law.
 * The junction's resistance is then below that of either state, so it reads as the low one.
 */
export const model: MechanismModel = {
  order: 40,
  sources(setting) {
    const { breakdown, sensing } = setting.part
    if (!breakdown) return []
    const kind = { name: 'broken barrier', effect: 0, lifetime: Infinity, flagged: sensing?.broken } as const
    const intensity = new PowerLawIntensity(1, 0, breakdown.life, breakdown.shape)
    return [inEachCell(setting, { ...kind, rate: 1, intensity, ages: true })]
  },
}
