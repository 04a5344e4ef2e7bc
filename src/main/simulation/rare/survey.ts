import { inOrder } from '@main/jobs/in-order'
import type { RunContext } from '../model/run-context'
import { allocate } from './allocation'
import { type Batch, planFor, type Slice } from './batches'
import { Estimates } from './estimates'
import type { Horizon, Plan } from './plan'
import { addTally, emptyTally, type Tally } from './tally'
import { samplesTask } from './tasks'

const PILOT_SAMPLES = 96
/** Some tens of milliseconds of work with a short code. Decoding costs about n. */
const BATCH_BITS = 300_000

/** The samples taken for one horizon. Rounds are planned from merged tallies alone, so threads change nothing. */
export class Survey {
  readonly plan: Plan
  readonly tallies: Tally[]
  estimates!: Estimates

  private constructor(
    private readonly context: RunContext,
    readonly horizon: Horizon,
  ) {
    this.plan = planFor(context.model, horizon)
    this.tallies = this.plan.strata.map(emptyTally)
  }

  /** Takes a few samples of every stratum, unless the plan has an obstacle. */
  static async pilot(context: RunContext, horizon: Horizon): Promise<Survey> {
    const survey = new Survey(context, horizon)
    if (!survey.obstacle)
      await survey.take(
        survey.tallies.map(() => PILOT_SAMPLES),
        Infinity,
      )
    return survey
  }

  /** Takes just these samples of each stratum. Undefined if they could not all be had. */
  static async of(context: RunContext, horizon: Horizon, counts: number[]): Promise<Survey | undefined> {
    const survey = new Survey(context, horizon)
    return (await survey.take(counts)) ? survey : undefined
  }

  get obstacle(): string | undefined {
    const abandoned = this.tallies.some((tally) => tally.abandoned)
    return (
      this.plan.obstacle ??
      (abandoned ? 'words with lasting faults outlive too many upsets to follow' : undefined)
    )
  }

  get samples(): number {
    return this.tallies.reduce((sum, { samples }) => sum + samples, 0)
  }

  get hits(): number {
    return this.tallies.reduce((sum, { hits }) => sum + hits, 0)
  }

  /** The further samples of each stratum that should divide the variance in a category by `factor`. */
  samplesToGain(category: number, factor: number): number[] {
    return allocate(this.tallies, this.estimates.uncertainties(category), factor)
  }

  /** Returns whether all were taken before the deadline. */
  async take(counts: number[], deadline = this.context.deadline, onBatch?: () => void): Promise<boolean> {
    const { workers, model } = this.context
    const batches = [...this.batchesOf(counts)]
    let done = 0
    for await (const tallies of inOrder(workers, samplesTask, model.scenario, batches, deadline)) {
      batches[done++].slices.forEach(({ stratum }, index) => addTally(this.tallies[stratum], tallies[index]))
      if (this.obstacle) return false
      onBatch?.()
    }
    this.estimates = new Estimates(this.plan, this.tallies)
    return done === batches.length
  }

  private *batchesOf(counts: number[]): Generator<Batch> {
    const { seed, model } = this.context
    const size = Math.max(32, Math.min(4096, Math.ceil(BATCH_BITS / model.codec.n)))
    let slices: Slice[] = []
    let room = size
    for (const [stratum, wanted] of counts.entries()) {
      const start = this.tallies[stratum].samples
      for (let done = 0; done < wanted;) {
        const count = Math.min(room, wanted - done)
        slices.push({ stratum, first: start + done, count })
        done += count
        if ((room -= count) > 0) continue
        yield { seed, horizon: this.horizon, slices }
        ;[slices, room] = [[], size]
      }
    }
    if (slices.length > 0) yield { seed, horizon: this.horizon, slices }
  }
}
