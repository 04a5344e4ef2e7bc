import { type Normal, shareBetween } from '@shared/base/math/normal'
import type { FlagChances } from '../part'

export interface Sensing extends FlagChances {
  /** Of a cell with a broken barrier, where they differ. */
  broken?: FlagChances
  /** Cells whose resistance in one state lies past the read reference: their share, and how they are flagged. */
  misread?: { reads: 0 | 1; share: number; flagged: FlagChances }[]
}

/** A cell below `reference` reads 0. It is flagged below `brokenBelow`, and within `doubtful`. */
export interface Resistances {
  parallel: Normal
  antiparallel: Normal
  broken?: Normal
  reference: number
  brokenBelow?: number
  doubtful?: [low: number, high: number]
}

/** Of the cells of one state, the share within a range of resistance, and the share there and flagged too. */
interface Tally {
  share: number
  flagged: number
}

/**
 * Integrates each state's density over the ranges that raise a flag. A cell that has flipped has the resistance
 * of a healthy one, so it is flagged no more often than one that reads right. The data are half ones.
 */
export function sensingOf(levels: Resistances): Sensing {
  const { parallel, antiparallel, broken, reference, brokenBelow = -Infinity, doubtful = [0, 0] } = levels
  const tally = (state: Normal, low: number, high: number): Tally => ({
    share: shareBetween(state, low, high),
    flagged:
      shareBetween(state, low, Math.min(high, brokenBelow)) +
      shareBetween(state, Math.max(low, doubtful[0]), Math.min(high, doubtful[1])),
  })
  const below = (state: Normal): Tally => tally(state, -Infinity, reference)
  const above = (state: Normal): Tally => tally(state, reference, Infinity)
  const chance = ({ share, flagged }: Tally): number => Math.min(1, flagged / share)

  const [zeros, ones] = [below(parallel), above(antiparallel)]
  const healthy = (zeros.flagged + ones.flagged) / (zeros.share + ones.share)
  const whenBroken = broken && chance(tally(broken, -Infinity, Infinity))
  const misread = [
    { reads: 0 as const, wrong: below(antiparallel), right: zeros },
    { reads: 1 as const, wrong: above(parallel), right: ones },
  ]
    .filter(({ wrong }) => wrong.share > 0)
    .map(({ reads, wrong, right }) => ({
      reads,
      share: wrong.share,
      flagged: { wrong: chance(wrong), right: chance(right) },
    }))
  return {
    wrong: healthy,
    right: healthy,
    ...(whenBroken !== undefined && { broken: { wrong: whenBroken, right: whenBroken } }),
    ...(misread.length > 0 && { misread }),
  }
}
