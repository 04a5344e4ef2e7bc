import { forEachCombination } from '@shared/base/math/combinations'
import type { Guarantee } from '../contract/guarantee'
import type { ParityCheck } from './parity-check'
import { SyndromeCodec } from './syndrome-codec'

function correctableFlips(distance: number): number {
  return (distance - 1) >>> 1
}

/** What a minimum distance of 3 or more promises, if the decoder corrects up to half of it and flags the rest. */
export function distanceGuarantees(distance: number): Guarantee[] {
  const t = correctableFlips(distance)
  const corrects: Guarantee = { promise: 'corrects', errors: { kind: 'flips', count: t } }
  const detects: Guarantee = { promise: 'detects', errors: { kind: 'flips', count: t + 1 } }
  return distance % 2 === 0 ? [corrects, detects] : [corrects]
}

/** Such a decoder for a short code, by a table of every pattern that it corrects. */
export function boundedDistanceCodec(matrix: ParityCheck, distance: number, caution: string): SyndromeCodec {
  const correctable: number[][] = []
  for (let flips = 1; flips <= correctableFlips(distance); flips++) {
    forEachCombination(matrix.columns.length, flips, (pattern) => correctable.push([...pattern]))
  }
  return new SyndromeCodec({
    matrix,
    correctable,
    guarantees: distanceGuarantees(distance),
    cautions: [caution],
  })
}
