import { AccessErrors } from '../../faults/access-errors'
import { UNTIL_REWRITTEN } from '../../faults/fault'
import type { MechanismModel } from '../../faults/mechanism'

/** Of the workload's reads. What a scrub's read disturbs, its write mends. */
export const model: MechanismModel = {
  order: 70,
  sources(setting) {
    const { readDisturb } = setting.part
    const { reads } = setting.schedule
    const kind = { name: 'read disturb', effect: 'invert', lifetime: UNTIL_REWRITTEN } as const
    return readDisturb && reads ? [new AccessErrors(kind, setting, reads, () => readDisturb, false)] : []
  },
}
