import type { RunOptions } from '@shared/results/run'
import type { ScenarioSource } from '@shared/scenario/scenario'

/** A question that takes many runs. It is plain JSON, and carries its scenarios whole. */
export type Study = Comparison | Sweep | Optimization | Sensitivity

export type StudyKind = Study['kind']

interface AnyStudy {
  name?: string
  description?: string
  /** For each of its runs. */
  options?: Pick<RunOptions, 'engine' | 'precision' | 'seed' | 'timeLimitSeconds'>
}

/** Designs side by side, each resized to the usable capacity of the first. */
export interface Comparison extends AnyStudy {
  kind: 'compare'
  designs: Design[]
}

export interface Design {
  /** By default, the scenario's name. */
  label?: string
  /** What the reader must know about it. It goes among the study's notes. */
  note?: string
  scenario: ScenarioSource
}

/** Every combination of the values of one or two keys. The last key changes fastest. */
export interface Sweep extends AnyStudy {
  kind: 'sweep'
  scenario: ScenarioSource
  vary: Variation[]
}

export interface Variation {
  /** Dotted, as in messages: `scrub.period`. */
  key: string
  /** As they would be written in the scenario: `10 min`. */
  values: string[]
}

/** What a design costs, in ways that a study can minimise or limit. */
export const COSTS = [
  'storedBits',
  'price',
  'power',
  'mass',
  'scrubBandwidth',
  'interleave',
  'decoderGates',
  'decoderDepth',
] as const
export type CostName = (typeof COSTS)[number]

/** The search for the designs that meet a target and that no other beats on every cost. */
export interface Optimization extends AnyStudy {
  kind: 'optimize'
  scenario: ScenarioSource
  /** The highest acceptable chance of failure. By default, `mission.target`. */
  target?: number
  /** The highest acceptable chance of an SDC. By default, `mission.sdcTarget`. */
  sdcTarget?: number
  /** By default, the whole catalogue. */
  codes?: string[]
  interleave?: number[]
  /** The range of scrub periods that may be used, in hours. */
  scrubHours?: { shortest?: number; longest?: number }
  /** Presets that may hold the data bits, the check bits or both. By default, the scenario's parts stay. */
  parts?: string[]
  /** The most that a design may cost, in the units of `DesignCost`. */
  limits?: Partial<Record<CostName, number>>
  /** The costs that make the Pareto set. */
  minimize?: CostName[]
}

/** Each input divided and multiplied by one factor, with the others held. */
export interface Sensitivity extends AnyStudy {
  kind: 'sensitivity'
  scenario: ScenarioSource
  /** Default 2. */
  factor?: number
  /** By default, every input that can be scaled. */
  keys?: string[]
}
