import { InputError } from '@shared/base/errors/input-error'
import { parseScenario } from '@shared/scenario/parse'
import type { Scenario, ScenarioSource } from '@shared/scenario/scenario'
import { writtenKeys } from '../common/written'
import { partInputs } from './part-inputs'
import { type Scalable, spelledOut } from './scalable'

/** A longer list of steps or events moves as one. */
const MOST_STEPS_APART = 8

/** Every input that a sensitivity study can scale, whether it is written, comes from a preset or is derived. */
export function scalableInputs(source: ScenarioSource): Scalable[] {
  const scenario = parseScenario(source)
  const written = writtenKeys(source.text)
  const { part, checkPart, scrub, environment } = scenario
  const of =
    (bits: string) =>
    (input: Scalable): Scalable =>
      checkPart ? { ...input, title: `${input.title}, ${bits}` } : input
  return [
    ...partInputs(written, 'part', part).map(of('data bits')),
    ...(checkPart ? partInputs(written, 'checkPart', checkPart).map(of('check bits')) : []),
    ...spelledOut(written, 'scrub.period', 'Scrub period'),
    ...(scrub?.during ?? []).flatMap(({ phase }, index) =>
      spelledOut(written, `scrub.during.${index}.period`, `Scrub period during ${phase}`),
    ),
    // The mission stretches, so that its phases and events still lie within it.
    ...spelledOut(written, 'mission.duration', 'Mission duration', [
      'mission.duration',
      ...(environment?.phases ?? []).map((_, index) => `environment.phases.${index}.duration`),
      ...(environment?.events ?? []).map((_, index) => `environment.events.${index}.start`),
    ]),
    ...sizeInputs(written, scenario),
    ...spelledOut(written, 'workload.reads', 'Reads'),
    ...spelledOut(written, 'workload.writes', 'Writes'),
    ...environmentInputs(written, scenario),
  ]
}

function sizeInputs(written: unknown, { memory }: Scenario): Scalable[] {
  const spares = memory.spares ? [counted('memory.spares', 'Spare words', memory.spares)] : []
  if (memory.technology === 'dram') return [counted('memory.rows', 'Rows in a bank', memory.rows), ...spares]
  const [size = counted('memory.words', 'Memory size', memory.words)] = spelledOut(
    written,
    'memory.capacity',
    'Memory size',
  )
  return [size, ...spares]
}

/** A count is rounded only where that hardly changes the factor. */
function counted(key: string, title: string, count: number): Scalable {
  return {
    key,
    title,
    times(factor) {
      const whole = Math.round(count * factor)
      if (Math.abs(whole / (count * factor) - 1) > 0.05)
        throw new InputError(`${count} is too few to scale by this factor.`)
      return { [key]: String(whole) }
    },
  }
}

function environmentInputs(written: unknown, { environment }: Scenario): Scalable[] {
  return (['phases', 'cycle', 'events'] as const).flatMap((list) => {
    // At a factor of 1 the part's own rate holds, which is an input already.
    const steps = (environment?.[list] ?? []).flatMap(({ name, factor }, index) =>
      factor === 1 ? [] : { name, at: `environment.${list}.${index}` },
    )
    if (steps.length > MOST_STEPS_APART)
      return spelledOut(
        written,
        `environment.${list}`,
        `Factors of the ${list}`,
        steps.map(({ at }) => `${at}.factor`),
      )
    return steps.flatMap(({ name, at }) => [
      ...spelledOut(written, `${at}.factor`, `Factor of ${name}`),
      ...(list === 'events' ? spelledOut(written, `${at}.duration`, `Duration of ${name}`) : []),
    ])
  })
}
