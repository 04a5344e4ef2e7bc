import { range } from '@shared/base/math/combinations'
import type { AddressSpace } from '@shared/memory/address-space'
import {
  type Fault,
  type FaultKind,
  type FaultSource,
  isTransient,
  type Region,
  type RegionSource,
  UNTIL_REWRITTEN,
} from '../faults/fault'
import { expectedRegions, type Model } from '../model/model'
import { Risk } from '../proof/exhaustive'
import type { Intensity } from '../time/intensity'
import type { Ingredient } from '../time/phases'
import { ofScrubWrites } from './rewrites'
import { requestsAreKnown, sparedSources } from './spared'

/** How far to look, in mission lengths. With `unforced`, large faults are drawn as they come, and none is planted. */
export interface Horizon {
  laps: number
  unforced?: boolean
  /** Saves the work that only serves to tell DUE from SDC. */
  unsplit?: boolean
  /** Follows only the failures dated in the first of this many equal parts, for a memory that cannot outlast it. */
  parts?: number
  /** Gives every sample the same data and erasure flags: those that this key names. */
  key?: number
}

/**
 * Every failure belongs to one group, by what the failing word holds.
 * `windows`: transient faults alone. `words`: a lasting fault of its own. `module`: a large fault.
 */
export type Group = 'windows' | 'words' | 'module'

/** The failures of a group in which `count` faults meet, or at least that many. */
export interface Stratum {
  group: Group
  count: number
  orMore: boolean
  /** Of `words`: whether it takes transient faults too. Those failures cost far more to sample, so they stand apart. */
  withTransients?: boolean
  /** Of `words`, where there are spares: whether the word gets all that it needs. */
  spare?: 'granted' | 'refused'
}

/** A model's sources, sorted by how the rare engine treats them. */
export interface Plan {
  model: Model
  until: number
  /** Failures dated later are left out. The time from here to `until` lets the earlier ones be read. */
  datedBy: number
  /** Whether that is far less than a window. Faults are then forced before it, and come as they do until the read. */
  brief: boolean
  /** Drawn within one window, which runs from a rewrite of a word to the next. */
  transient: FaultSource[]
  /** Stands for any one of those. */
  anyTransient: FaultKind
  /** Drawn over a word's whole life. */
  lasting: FaultSource[]
  regions: RegionSource[]
  /** Where in time to look: a density that leans towards the phases of high rate. */
  focus: Intensity
  /**
   * Errors of a write are as likely in a short window as in a long one, which a random time would seldom hit. So
   * where there are any, a time picks its own window or the next, and times begin this long before the mission.
   */
  lead: number
  /** For how long the errors of the first write linger, where they are unlike those of later windows. */
  opening: number
  key?: number
  unsplit?: boolean
  /** Whether the mission goes on after a failure, so that samples give all failures and not only the first. */
  counting?: boolean
  strata: Stratum[]
  /** By group: the number of places that fail independently. */
  units: Record<Group, number>
  /** Why the method does not hold here, if it does not. */
  obstacle?: string
}

/** With more faults than this in a window, windows are too likely to fail to be summed as a hazard. */
const BUSY_WINDOW = 0.02
/** The opening lasts until a chain of write errors has become e^this times rarer. */
const CHAIN_DECAY = 12
const MOST_FAULTS_IN_WORD = 2000
/** Large faults that are this unlikely to have come by the first failure are left out. */
const NO_REGIONS = 1e-6
const MOST_REGIONS = 20_000
export const SHARED_SPARES = 'spare words make the fate of each word depend on all the others'

export function makePlan(model: Model, { laps, unforced, unsplit, parts = 1, key }: Horizon): Plan {
  const { scenario, schedule, space, sources } = model
  const end = laps * scenario.mission.duration
  const datedBy = end / parts
  const brief =
    parts > 1 &&
    datedBy < schedule.usualWindow / 4 &&
    model.regionSources.every((source) => expectedRegions(source, 0, datedBy) < NO_REGIONS)
  const regionSources = brief ? [] : model.regionSources
  const until = brief ? datedBy : Math.min(end, datedBy + schedule.longestWait)
  const window = Math.min(schedule.usualWindow, until)
  const perWord = (some: FaultSource[]): number =>
    some.reduce((sum, source) => sum + source.expected(0, until), 0) / space.words

  // Beside large faults, a lasting fault of one word is a large fault that covers one word. So is one about as rare.
  const lasts = ({ kind }: FaultSource): boolean => !isTransient(kind) && kind.lifetime ** 2 > window * until
  const largeFaults = regionSources.reduce((sum, source) => sum + expectedRegions(source, 0, until), 0)
  const promoted = sources.filter(
    (source) =>
      regionSources.length > 0 &&
      source.reach === 1 &&
      source.intensity &&
      (lasts(source) || source.expected(0, until) < 1 + 4 * largeFaults),
  )
  const regions = [...regionSources, ...promoted.map((source) => asRegions(source, space))]
  const rest = sources.filter((source) => !promoted.includes(source))
  let [lasting, transient] = [rest.filter(lasts), rest.filter((source) => !lasts(source))]
  const inWindow = (some: FaultSource[]): number =>
    some.reduce((sum, source) => sum + meanIn(source, model, until, window), 0)
  if (brief || (lasting.length > 0 && inWindow(transient) > BUSY_WINDOW)) [lasting, transient] = [rest, []]

  const ofWords = [
    ...strataOf(model, 'words', lasting, false),
    ...strataOf(model, 'words', transient.length > 0 ? lasting : [], true).map((stratum) => ({
      ...stratum,
      withTransients: true,
    })),
  ]
  const hasSpares = sparedSources(model).length > 0
  const spareCases = hasSpares ? (['granted', 'refused'] as const) : [undefined]
  const strata = [
    ...strataOf(model, 'windows', transient, false),
    ...spareCases.flatMap((spare) => ofWords.map((stratum) => ({ ...stratum, spare }))),
    ...(unforced && regions.length > 0
      ? [{ group: 'module', count: 0, orMore: true } as const]
      : strataOf(model, 'module', regions, transient.length > 0)),
  ]
  let obstacle: string | undefined
  if (hasSpares && !requestsAreKnown(model)) obstacle = SHARED_SPARES
  else if (perWord(lasting) > MOST_FAULTS_IN_WORD || inWindow(transient) > MOST_FAULTS_IN_WORD)
    obstacle = 'a word meets thousands of faults that must be played together'
  else if (regions.reduce((sum, source) => sum + expectedRegions(source, 0, until), 0) > MOST_REGIONS)
    obstacle = 'the module has tens of thousands of lasting or large faults'
  return {
    model,
    until,
    datedBy,
    brief,
    transient,
    anyTransient: anyOf(transient.map(({ kind }) => kind)),
    lasting,
    regions,
    focus: model.phases.mixture(generalFocus(model, 1)),
    lead: transient.some((source) => !source.intensity) ? window : 0,
    opening: openingOf(model, transient, until),
    key,
    unsplit,
    strata,
    units: { windows: (space.words * until) / window, words: space.words, module: 1 },
    obstacle,
  }
}

/** Each correction of a write error is a write too. The chain ends by the chance e^(−mean errors) at each link. */
function openingOf(model: Model, transient: FaultSource[], until: number): number {
  const writes = transient.filter(ofScrubWrites)
  if (writes.length === 0) return 0
  const window = Math.min(model.schedule.usualWindow, until)
  const mean = writes.reduce((sum, source) => sum + meanIn(source, model, until, window), 0)
  return Math.min(until, window * (2 + CHAIN_DECAY / -Math.log(-Math.expm1(-mean))) || until)
}

/** The mean number of a source's events in a word's usual window. */
function meanIn(source: FaultSource, { space }: Model, until: number, window: number): number {
  const perLife = source.intensity ? source.expected(0, until) / space.words : source.expectedIn(0, 0, until)
  return perLife * Math.min(1, (window + Math.max(0, source.kind.lifetime)) / until)
}

/** From the fewest faults that can fail to a few past the fewest that can fail silently. The last takes all the rest. */
function strataOf(
  model: Model,
  group: Group,
  sources: { kind: FaultKind }[],
  meetsOthers: boolean,
): Stratum[] {
  if (sources.length === 0) return []
  const kind = anyOf(sources.map((source) => source.kind))
  const first = meetsOthers ? 1 : fewestAtRisk(model, [], kind, Risk.Due)
  const last = fewestAtRisk(model, [], kind, Risk.Any) + (group === 'module' ? 2 : 3)
  return range(last - first + 1, first).map((count) => ({ group, count, orMore: count === last }))
}

/** The fewest faults of a kind, at least one, that added to those present are not proved safe from a risk. */
export function fewestAtRisk(
  { prover }: Model,
  present: readonly FaultKind[],
  kind: FaultKind,
  risk: Risk,
): number {
  const kinds = [...present, kind]
  while (prover.riskOf(kinds) < risk && kinds.length < MOST_FAULTS_IN_WORD) kinds.push(kind)
  return kinds.length - present.length
}

/** Equal parts of the rate's powers 0, 1, 2 and 4: that j faults meet is as likely as its power j. */
export function generalFocus({ phases, radiation }: Model, total: number): Ingredient[] {
  const highest = phases.all.reduce((most, conditions) => Math.max(most, radiation.level(conditions)), 0) || 1
  return [0, 1, 2, 4].map((power) => ({
    share: total / 4,
    rateUnder: (conditions) => (radiation.level(conditions) / highest) ** power,
  }))
}

/** A kind that can do whatever any of these can, so that what is proved of it holds for every mix of them. */
export function anyOf(kinds: readonly FaultKind[]): FaultKind {
  const footprints = kinds.map(({ footprint }) => footprint)
  return {
    name: 'any fault',
    effect: kinds.every(({ effect }) => effect === 0) ? 0 : 'invert',
    lifetime: UNTIL_REWRITTEN,
    footprint: {
      mostBits: Math.max(0, ...footprints.map(({ mostBits }) => mostBits)),
      anyPart: footprints.some(({ anyPart }) => anyPart),
      groups() {
        const lists = footprints.map((footprint) => footprint.groups())
        return lists.every((list) => list !== undefined) ? lists.flat() : undefined
      },
    },
  }
}

/** A source of faults within one word, as a source of regions that cover one word. It must have an intensity. */
function asRegions(source: FaultSource, space: AddressSpace): RegionSource {
  const intensity = source.intensity!
  let probe = 1
  while (!(intensity.between(0, probe) > 0)) probe *= 16
  return {
    kind: source.kind,
    extent: space.sizes.map(() => true),
    intensity,
    sites: source.expected(0, probe) / intensity.between(0, probe),
    create(box, at, random) {
      const faults: Fault[] = []
      source.drawIn(space.wordIn(box, 0), at, at, random, faults)
      const [{ word, bits, kind }] = faults
      const region: Region = { box, at, kind, bits, faultIn: () => ({ word, at, bits, kind, region }) }
      return region
    },
  }
}
