import { formatProbability } from '@shared/base/numbers/format'
import type { Findings } from '../model/findings'
import type { RunContext } from '../model/run-context'

/**
 * What the reader must know to trust the figures. Its first sentence names the matter and holds no figure, so that a
 * study can give it once for all its runs.
 */
export interface Note {
  text: string
  /** The factor by which the matter could change the answer, either way. Notes are ranked by it. */
  reach: number
}

/** A run that has ended. */
export interface Finished {
  context: RunContext
  findings: Findings
}

/** A smaller change is not worth a note. */
export const WORTH_SAYING = 1.25
/** The reach of a matter whose effect cannot be worked out. */
export const UNKNOWN_REACH = 2

/** −ln R at the end of the mission. Of a bound, the bound. */
export function hazardOf({ failure }: Findings): number {
  return -Math.log1p(-(failure.bound ? failure.high : failure.value))
}

/** The factor between the chances of failure at two hazards. */
export function reachBetween(one: number, other: number): number {
  const ratio = Math.expm1(-one) / Math.expm1(-other)
  return Math.max(ratio, 1 / ratio) || 1
}

/** The chance of failure at a hazard that is only roughly known. */
export function roughly(hazard: number): string {
  const chance = -Math.expm1(-hazard)
  return chance > 0.99 ? 'nearly 1' : `about ${formatProbability(Number(chance.toPrecision(2)))}`
}
