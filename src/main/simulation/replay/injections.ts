import { InputError, requireWhole } from '@shared/base/errors/input-error'
import { getBit } from '@shared/base/math/bits'
import type { Injection } from '@shared/results/frame'
import { kindOver } from '../faults/cell-source'
import { type Fault, UNTIL_REWRITTEN } from '../faults/fault'
import type { Model } from '../model/model'
import { type History, randomOf } from './history'

/** The same history, with these faults too. They draw nothing at random, so all others stay as they were. */
export function withInjections(history: History, injections: readonly Injection[]): History {
  if (injections.length === 0) return history
  const { model, planted } = history
  const key = (model.realization.key = planted?.key ?? randomOf(history).int32())
  const faults = [...(planted?.faults ?? []), ...injections.map((injection) => faultOf(model, injection))]
  return { ...history, planted: { key, faults, regions: planted?.regions ?? [] } }
}

function faultOf(model: Model, { word, bit, hours, kind }: Injection): Fault {
  const { space, codec, scenario, reader, schedule } = model
  requireWhole('The word', word, 0, space.words - 1)
  requireWhole('The bit', bit, 0, codec.n - 1)
  if (!(hours >= 0 && hours < scenario.mission.duration))
    throw new InputError('A fault can be injected only before the mission ends.')
  reader.write(word, schedule.writes?.previous(word, hours) ?? 0)
  const description =
    kind === 'stuck'
      ? ({
          name: 'injected stuck cell',
          effect: getBit(reader.written, bit) ? 0 : 1,
          lifetime: Infinity,
        } as const)
      : ({ name: 'injected upset', effect: 'invert', lifetime: UNTIL_REWRITTEN } as const)
  return { word, at: hours, bits: [bit], kind: kindOver([[bit]], false, description) }
}
