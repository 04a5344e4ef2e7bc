// The means, standard errors and intervals of one stratum's tally.
import { range } from '@shared/base/math/combinations'
import { Z95 } from '@shared/base/math/intervals'
import { CURVE_STEPS } from '../model/findings'
import { Category, type Tally } from './tally'

/** A mean over samples, its standard error, and how much failures that no sample has shown might add. */
export interface Mean {
  value: number
  error: number
  unseen: number
}

/** By step: what a figure gains for each unit of weight of a failure, inside a category and outside it. */
export interface Influence {
  inside: number[]
  outside: number[]
}

export const STEPS = range(CURVE_STEPS)
/** If n draws show no failure, fewer than 3 in n fail, with 95 % confidence. */
const UNSEEN_DRAWS = 3
/** Once this many samples have given a silent share of their weight, an unseen one is taken to give no more than they. */
const WELL_SEEN = 50

export function sumsOf({ sums }: Tally, category: number): number[] {
  return STEPS.map((step) => sums.get(category * CURVE_STEPS + step) ?? 0)
}

export function unseenIn(tally: Tally, category: number): number {
  const silent = tally.redrawnSilent < WELL_SEEN ? tally.heaviestSilentRisk : tally.heaviestRedrawn
  return (UNSEEN_DRAWS * (category === Category.Sdc ? silent : tally.heaviestRisk)) / tally.samples
}

/**
 * The standard error of the mean of a·P + b·Q over a stratum's samples, where P and Q are a sample's totals inside
 * and outside a category. Their influences a and b change with the step, and are averaged over the weights.
 */
export function errorOf(tally: Tally, category: number, influence: Influence): number {
  const { samples, norms, crossNorms } = tally
  const all = norms.get(Category.All)
  if (!all) return 0
  const [normP, normPQ] = [norms.get(category) ?? 0, crossNorms.get(category) ?? 0]
  const normQ = otherLeg(all, Math.hypot(normP, Math.SQRT2 * normPQ))
  const inside = sumsOf(tally, category)
  const outside = sumsOf(tally, Category.All).map((amount, step) => Math.max(0, amount - inside[step]))
  const [a, b] = [averaged(influence.inside, inside), averaged(influence.outside, outside)]
  // In units of the larger term, since the square of a tiny weight underflows.
  const unit = Math.max(a.rms * normP, b.rms * normQ)
  if (!(unit > 0)) return 0
  const squares =
    ((a.rms * normP) / unit) ** 2 +
    ((b.rms * normQ) / unit) ** 2 +
    2 * ((a.mean * normPQ) / unit) * ((b.mean * normPQ) / unit)
  const amount = (a.mean * sum(inside) + b.mean * sum(outside)) / unit
  return unit * Math.sqrt(Math.max(0, squares - amount ** 2 / samples) / samples / (samples - 1))
}

function averaged(values: number[], weights: number[]): { mean: number; rms: number } {
  const whole = sum(weights)
  if (!(whole > 0)) return { mean: 0, rms: 0 }
  return {
    mean: sum(values.map((value, step) => value * (weights[step] / whole))),
    rms: Math.hypot(...values.map((value, step) => value * Math.sqrt(weights[step] / whole))),
  }
}

export function meanOf(plain: number, norm: number, heaviestRisk: number, samples: number): Mean {
  const value = plain / samples
  return {
    value,
    error: otherLeg(norm / Math.sqrt(samples), value) / Math.sqrt(samples - 1),
    unseen: (UNSEEN_DRAWS * heaviestRisk) / samples,
  }
}

export function total(means: Mean[]): Mean {
  const of = (key: keyof Mean): number[] => means.map((mean) => mean[key])
  return { value: sum(of('value')), error: Math.hypot(...of('error')), unseen: sum(of('unseen')) }
}

/** √(hypotenuse² − leg²), with no square that could underflow. */
function otherLeg(hypotenuse: number, leg: number): number {
  return Math.sqrt(Math.max(0, hypotenuse - leg)) * Math.sqrt(hypotenuse + leg)
}

/** Normal on the logarithm, which suits sums of a few large weights, and widened upwards by the unseen. */
export function intervalOf({ value, error, unseen }: Mean): { low: number; high: number } {
  if (!(value > 0)) return { low: 0, high: Math.hypot(Z95 * error, unseen) }
  const spread = Math.min((Z95 * error) / value, 3)
  const low = value * Math.exp(-Math.hypot(spread, Math.min(unseen / value, 0.1)))
  return { low, high: value + Math.hypot(value * Math.expm1(spread), unseen) }
}

export function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0)
}
