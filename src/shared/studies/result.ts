import type { StudyRun } from '@shared/results/run'
import type { Comparison, CostName, Optimization, Sensitivity, Study, Sweep } from './study'

/** A point that could not be run, such as a code that does not fit the memory. */
export interface SkippedRun {
  index: number
  label: string
  settings: Record<string, string>
  reason: string
}

/** Plain JSON: what a study's command prints with `--json`, and what is saved. */
interface ResultOf<Kind extends Study> {
  format: 'scrubjay-study'
  version: 1
  scrubjayVersion: string
  kind: Kind['kind']
  study: Kind
  /** False for a shard, or for work that was interrupted. */
  complete: boolean
  /** Present when this is one share of the work. */
  shard?: Shard
  /** By ascending index. */
  runs: StudyRun[]
  skipped: SkippedRun[]
  /** What the reader must know to trust the study, a sentence each. */
  notes: string[]
  elapsedSeconds: number
}

/** Run i is design i. */
export type ComparisonResult = ResultOf<Comparison>

/** With two keys, run i × (values of the second key) + j has value i of the first and value j of the second. */
export type SweepResult = ResultOf<Sweep>

/** Run 0 is the scenario as it stands. */
export interface SensitivityResult extends ResultOf<Sensitivity> {
  factor: number
  /** Each input, with the indexes of the runs at which it is divided and multiplied by the factor. */
  inputs: { key: string; title: string; lower: number; higher: number }[]
}

/**
 * `runs` is the Pareto set, each design at the longest scrub period at which the upper end of its interval meets
 * the target. It is empty if nothing does.
 */
export interface OptimizationResult extends ResultOf<Optimization> {
  /** Of the study as it was searched, once it has been. The runs alone cannot show that it was edited since. */
  studyChecksum?: string
  target: number
  /** The study's, or else the mission's. */
  sdcTarget?: number
  minimized: CostName[]
  /** How many designs there were, and what became of them. */
  tally: { designs: number; outcomes: { outcome: string; count: number }[] }
  /** When nothing meets the target: what stands in the way, a sentence each. */
  obstacles: string[]
  /** When nothing meets the target: the design that came nearest. */
  nearest?: StudyRun
}

export type StudyResult = ComparisonResult | SweepResult | SensitivityResult | OptimizationResult

/** How one call works on a study. None of this changes a figure. */
export interface StudyOptions {
  threads?: number
  /** Runs of this same study that need not be made again. */
  finished?: StudyRun[]
  /** Make only this share of the runs. */
  shard?: Shard
}

/** Share `index` of `count`, counted from 1. */
export interface Shard {
  index: number
  count: number
}
