import type { Probability } from '@shared/base/math/estimate'
import type { Progress, RunOptions } from '@shared/results/run'
import type { Workers } from '@main/jobs/in-order'
import type { Model } from './model'

/** What an engine works with. */
export interface RunContext {
  model: Model
  seed: number
  precision: number
  missions?: number
  skip?: RunOptions['skip']
  /** Whether SDC must reach the precision too. */
  resolveSdc?: boolean
  workers: Workers
  /** When to settle for the interval reached, on the clock of `performance.now()`. */
  deadline: number
  report(progress: Progress): void
  /** Asked between rounds of sampling. If it says yes, the run ends with the rough figures that it has. */
  enough?(interim: Interim): boolean
}

export interface Interim {
  failure: Probability
  sdc: Probability
  /** The samples or missions that have failed. */
  hits: number
  /** What the run will have cost after another round, in events played. */
  work: number
}
