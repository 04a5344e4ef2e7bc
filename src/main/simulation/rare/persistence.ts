// Faults come and go, but a memory keeps its data, and its cells their erasure flags. Where those decide what fails,
// each memory has a hazard h of its own, and the MTTF is the mean of 1/h. That is more than 1 over the mean of h.
import { range } from '@shared/base/math/combinations'
import type { Estimate } from '@shared/base/math/estimate'
import { Z95 } from '@shared/base/math/intervals'
import { Random } from '@shared/base/math/random'
import { lowerBound } from '../model/findings'
import { decodingCost, type Model } from '../model/model'
import type { RunContext } from '../model/run-context'
import { Stream } from '../sampling/streams'
import { sideBudget } from './refine'
import { Survey } from './survey'

/** Below this share of the precision, the most that the MTTF could gain is only added to its interval. */
const NEGLIGIBLE = 0.25
/** The relative variance to which each memory's hazard is sampled. */
const NOISE = 0.01
const MEMORIES = { fewest: 40, most: 240 }
const SIDE_BUDGETS = 10

/** Turns 1 over the mean hazard, from a survey of a memory that starts afresh, into the MTTF. */
export async function overMemories(context: RunContext, survey: Survey, ofMean: Estimate): Promise<Estimate> {
  const { model, precision } = context
  const keptHours = persistenceOf(model)
  if (keptHours === 0 || ofMean.high === null) return ofMean
  // The hazards of words vary no more than single samples do, and a memory's is the sum of its words'.
  const { relativeVariance } = survey.estimates
  const mostGain = (relativeVariance * survey.samples) / model.space.words / (1 + ofMean.value / keptHours)
  if (mostGain < NEGLIGIBLE * precision) return { ...ofMean, high: ofMean.high * (1 + mostGain) }

  const gain = keptHours === Infinity ? await measureGain(context, survey) : undefined
  if (!gain)
    return mostGain < 0.5 ? { ...ofMean, high: ofMean.high / (1 - mostGain) } : lowerBound(ofMean.low)
  const value = ofMean.value * gain.value
  const spreadTo = (end: number): number => Math.exp(Math.hypot(Math.log(end / ofMean.value), gain.spread))
  return { value, low: value / spreadTo(ofMean.low), high: value * spreadTo(ofMean.high) }
}

/** For how long a word keeps whatever makes it more or less likely to fail than another. */
function persistenceOf({ reader, sources, regionSources, schedule }: Model): number {
  if (reader.sensor) return Infinity
  const dataMatter = reader.dataMatter([...sources, ...regionSources])
  return dataMatter ? 1 / (schedule.writes?.intensity.between(0, 1) ?? 0) : 0
}

/** mean(1/h) · mean(h) over memories, with the half-width of its logarithm. Undefined where that costs too much. */
async function measureGain(
  context: RunContext,
  { tallies, estimates, horizon }: Survey,
): Promise<{ value: number; spread: number } | undefined> {
  const { model, seed, precision } = context
  const counts = tallies.map(({ samples }) =>
    Math.max(2, Math.ceil((samples * estimates.relativeVariance) / NOISE)),
  )
  const cost = decodingCost(model) * counts.reduce((a, b) => a + b)
  const memories = Math.min(MEMORIES.most, Math.floor((SIDE_BUDGETS * sideBudget(precision)) / cost))
  if (memories < MEMORIES.fewest) return undefined

  const [hazards, lives]: number[][] = [[], []]
  for (const index of range(memories)) {
    const key = new Random(seed, Stream.Memories, index).int32() >>> 0
    const one = await Survey.of({ ...context, seed: key }, { ...horizon, key, unsplit: true }, counts)
    const hazard = one?.estimates.hazards.at(-1)!.value
    // Some data can be spoilt by no fault, or so seldom that the mean of 1/h is out of reach.
    if (!one || !hazard) return undefined
    hazards.push(hazard)
    // The inverse of a noisy estimate is too large, by the estimate's relative variance.
    lives.push(1 / hazard / (1 + one.estimates.relativeVariance))
  }
  const [hazard, life] = [mean(hazards), mean(lives)]
  const variance = mean(
    range(memories).map((index) => (hazards[index] / hazard + lives[index] / life - 2) ** 2),
  )
  return { value: hazard * life, spread: Z95 * Math.sqrt(variance / (memories - 1)) + NOISE }
}

function mean(values: number[]): number {
  return values.reduce((a, b) => a + b) / values.length
}
