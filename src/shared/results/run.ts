import type { Estimate, Probability } from '@shared/base/math/estimate'
import type { ScenarioSource } from '@shared/scenario/scenario'

export type EngineName = 'direct' | 'rare'

export interface RunOptions {
  /** Default `auto`. */
  engine?: EngineName | 'auto'
  /** The wanted half-width of the interval on `failure`, relative to it. Default 0.05. */
  precision?: number
  /** Play exactly this many missions with the direct engine, whatever precision that gives. */
  missions?: number
  /** Default 1. */
  seed?: number
  /** Default: all cores. The figures do not depend on it. */
  threads?: number
  /** Stop after about this long with the interval reached. Default 60, or none when `missions` is given. */
  timeLimitSeconds?: number
  /** Work to leave out when only `failure` is wanted. `mttf` is then a lower bound; `split` leaves DUE and SDC less precise. */
  skip?: ('mttf' | 'split')[]
}

export const RUN_DEFAULTS = { engine: 'auto', precision: 0.05, seed: 1, timeLimitSeconds: 60 } as const

export interface Progress {
  /** What is being done, for a person: "Playing missions". */
  stage: string
  /** From 0 to 1, within the stage. */
  fraction: number
  /** The estimate so far. */
  failure?: Probability
  /** In a study: the run that has just ended. */
  finished?: StudyRun
}

export interface CurvePoint {
  hours: number
  /** 1 − R(t), which keeps its digits when R is close to 1. */
  failure: Probability
}

/** `met` and `missed` hold over the whole interval; `undecided` means that the target lies within it. */
export type Verdict = 'met' | 'missed' | 'undecided'

/**
 * `strike`: one event is enough. `accumulation`: transient errors meet before a rewrite. `lastingPlusUpset`: it takes
 * a lasting or device fault and a transient error. `lasting`: faulty cells alone. `device`: DRAM device faults alone.
 */
export const CAUSES = ['strike', 'accumulation', 'lastingPlusUpset', 'lasting', 'device'] as const
export type Cause = (typeof CAUSES)[number]

export interface CauseShare {
  cause: Cause
  /** Of the failures. */
  share: Probability
}

export interface PhaseShare {
  /** The names of the phase, the events and the cycle step that hold together. */
  name: string
  /** Of the mission's duration. */
  timeShare: number
  /** Of the failures, by the time at which the word became unreadable. */
  share: Probability
}

/** What one of the usual formulas gives. */
export interface TextbookFigure {
  name: string
  failure: number
  mttfHours?: number
  /** What it leaves out of this scenario. */
  ignores: string[]
}

/** The result of a run: plain JSON, and what `scrubjay run --json` prints. */
export interface RunResult {
  format: 'scrubjay-result'
  version: 1
  scrubjayVersion: string
  name: string
  /** With `engine`, `seed`, `precision` and `missions`, all that is needed to repeat the run. */
  scenario: ScenarioSource
  engine: EngineName
  /** Why that engine ran, as a sentence. */
  engineReason: string
  seed: number
  precision: number
  /** Whole missions played by the direct engine. */
  missions: number
  /** Samples taken by the rare engine. */
  samples?: number
  stoppedBy: 'precision' | 'missions' | 'time'
  durationHours: number
  code: { spec: string; n: number; k: number }
  words: number

  failure: Probability
  due: Probability
  sdc: Probability
  mttfHours: Estimate
  fit: Estimate
  /** Evenly spaced from the start of the mission to its end. */
  curve: CurvePoint[]
  /** Errors in a word that are corrected; a lasting or large fault counts once. */
  correctedPerDay: Estimate
  /** Those that were seen, largest first. */
  causes: CauseShare[]
  /** Empty if the environment never changes, or no failure was seen. */
  phases: PhaseShare[]
  /** A cross-check, empty where no formula applies. */
  textbook: TextbookFigure[]
  /** `failure` is 1 where the mission has only an SDC target. The verdict is `met` only if both targets are. */
  target?: { failure: number; sdc?: number; verdict: Verdict }
  /** What the reader must know to trust the figures, a sentence each. */
  notes: string[]
  /** Wall time, which is the only field that differs between repeats. */
  elapsedSeconds: number
}

/** A figure that the parts do not state is absent, never zero. */
export interface DesignCost {
  usableBits: number
  /** Data bits, check bits and spares. */
  storedBits: number
  /** In the parts' own currency, in watts and in grams. */
  price?: number
  power?: number
  mass?: number
  /** Bits that the scrubber reads each second, over the mission. Zero without a scrubber. */
  scrubBandwidth: number
  interleave: number
  /** Of one decoder, by synthesis. Only a search that minimises or limits one of these measures them. */
  decoderGates?: number
  decoderDepth?: number
}

/** One run of a study: all the figures of `run`, with the scenario that gives them. */
export interface StudyRun extends RunResult {
  /** Its place among the study's runs, the same however the work was split. */
  index: number
  label: string
  /** What the study set, by dotted key, as written in the scenario. */
  settings: Record<string, string>
  cost: DesignCost
}
