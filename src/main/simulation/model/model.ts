import type { Part } from '@shared/mechanisms/part'
import { type Organisation, organise } from '@shared/memory/organisation'
import type { Scenario } from '@shared/scenario/scenario'
import { keepingLast } from '@shared/base/memo/last-result'
import type { FaultSource, RegionSource } from '../faults/fault'
import type { Setting } from '../faults/mechanism'
import { MECHANISMS } from '../mechanisms'
import { type Prover, proverOf } from '../proof/prover'
import { Sensor } from '../reading/sensor'
import { WordReader } from '../reading/word-reader'
import type { Realization } from '../sampling/streams'
import { Phases } from '../time/phases'
import { Radiation } from '../time/radiation'
import { Schedule } from '../time/schedule'
import { atRateFactor } from './rate-factor'

/** A scenario made ready to play. It holds scratch space, so it serves one thread. */
export interface Model extends Organisation<Part> {
  scenario: Scenario
  realization: Realization
  phases: Phases
  radiation: Radiation
  schedule: Schedule
  reader: WordReader
  prover: Prover
  sources: FaultSource[]
  regionSources: RegionSource[]
  /** By part. */
  settings: Setting[]
}

export function buildModel(scenario: Scenario): Model {
  const organisation = organise(scenario, scenario.part.faultRates?.multiBank?.banks)
  const { codec, space, parts, dram } = organisation
  const { duration, failsOn } = scenario.mission
  const realization = { key: 0 }
  const phases = new Phases(duration, scenario.environment)
  const schedule = new Schedule(scenario, organisation, phases, realization)
  const radiation = new Radiation(
    phases,
    parts.map(({ part }) => part),
  )
  const flagged = !!codec.usesErasures && parts.some(({ part }) => part.sensing)
  const shared = {
    words: space.words,
    duration,
    schedule,
    radiation,
    dram,
  }
  const settings = parts.map((placed) => ({ ...placed, ...shared }))
  const all = settings
    .flatMap((setting) => MECHANISMS.flatMap((mechanism) => mechanism(setting)))
    .map((source) => atRateFactor(source, scenario))
  return {
    ...organisation,
    scenario,
    realization,
    phases,
    radiation,
    schedule,
    settings,
    reader: new WordReader(
      codec,
      realization,
      flagged ? new Sensor(codec.n, parts, realization) : undefined,
      failsOn,
    ),
    prover: proverOf(codec, flagged, failsOn),
    sources: all.filter((source) => 'draw' in source).filter((source) => source.expected(0, duration) > 0),
    regionSources: all
      .filter((source) => 'extent' in source)
      .filter((source) => expectedRegions(source, 0, duration) > 0),
  }
}

/** For a worker, whose tasks come in long series on one scenario. */
export const modelFor = keepingLast(buildModel)

export function expectedRegions({ sites, intensity }: RegionSource, from: number, to: number): number {
  return sites * intensity.between(from, to)
}

/** The mean number of events of each source in a span: those of cells, and then those of regions. */
export function expectedBySource({ sources, regionSources }: Model, from: number, to: number): number[] {
  return [
    ...sources.map((source) => source.expected(from, to)),
    ...regionSources.map((source) => expectedRegions(source, from, to)),
  ]
}

/** The mean number of events in a span, which is what playing it costs. */
export function expectedEvents(model: Model, from: number, to: number): number {
  return expectedBySource(model, from, to).reduce((sum, mean) => sum + mean, 0)
}

/** Past this many accesses to a word, a double no longer resolves the times between two. */
const MOST_ACCESSES = 1e12

/** How many times over the mission can be played on. */
export function mostLaps({ scenario, schedule }: Model): number {
  return Math.max(
    1,
    Math.floor(MOST_ACCESSES / Math.max(1, schedule.fastestRate * scenario.mission.duration)),
  )
}

/** The costs of a rare sample and of an empty mission, in events played. */
export const EVENTS_PER_SAMPLE = 30
const EVENTS_PER_MISSION = 2

export function workPerMission(model: Model): number {
  return expectedEvents(model, 0, model.scenario.mission.duration) + EVENTS_PER_MISSION
}

/** A sample's cost in those of a short code. Decoding costs about n. */
export function decodingCost({ codec }: Model): number {
  return Math.min(60, Math.max(codec.n / 50, 1))
}
