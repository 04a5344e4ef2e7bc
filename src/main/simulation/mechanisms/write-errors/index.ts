import { AccessErrors, meanToggles } from '../../faults/access-errors'
import { inEachCell } from '../../faults/cell-source'
import { UNTIL_REWRITTEN } from '../../faults/fault'
import type { MechanismModel } from '../../faults/mechanism'
import { AtStart } from '../../time/intensity'
import { wearLaw } from '../wear/law'

/** Of the first write, of the scrubs, and of the workload's writes. */
export const model: MechanismModel = {
  order: 80,
  sources(setting) {
    const { part, schedule } = setting
    const { writeErrorRate } = part
    if (!writeErrorRate) return []
    const wear = wearLaw(setting)
    const chanceAt = (time: number): number => writeErrorRate * wear.at(time)
    const kind = { name: 'write error', effect: 'invert', lifetime: UNTIL_REWRITTEN } as const
    return [
      inEachCell(setting, { ...kind, rate: meanToggles(chanceAt(0)), intensity: new AtStart(1) }),
      ...[schedule.scrubs, schedule.writes].flatMap((ticks) =>
        ticks
          ? new AccessErrors(
              { ...kind, needsCorrection: ticks === schedule.scrubs && schedule.sparesCleanWords },
              setting,
              ticks,
              chanceAt,
              wear.grows,
            )
          : [],
      ),
    ]
  },
}
