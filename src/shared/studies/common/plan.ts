import type { ScenarioSource } from '@shared/scenario/scenario'
import type { SensitivityResult, SkippedRun } from '../result'

/** A run that is yet to be made. */
export interface Point {
  index: number
  label: string
  settings: Record<string, string>
  scenario: ScenarioSource
}

/** All that follows from a study without running it, and so is the same on every machine. */
export interface Plan {
  points: Point[]
  skipped: SkippedRun[]
  notes: string[]
  sensitivity?: Pick<SensitivityResult, 'factor' | 'inputs'>
}
