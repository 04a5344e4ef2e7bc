import { popCount } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { formatCount } from '@shared/base/numbers/format'
import { cautionsOf, guaranteesOf } from '../../areas/promises'
import type { Guarantee } from '../../contract/guarantee'
import { distanceGuarantees, minimumDistance } from '../../linear/distance'
import { countSilentTriples } from '../../linear/silent-errors'
import type { SyndromeCode } from '../../linear/syndrome-codec'
import type { MatrixDesign } from './design'

/** The decoder that passes odd syndromes lists them all. */
const MOST_ROWS_FOR_EVEN = 16

/** Corrects what was asked, and flags every other syndrome. */
export function flaggingUnmatched(design: MatrixDesign): SyndromeCode {
  return {
    ...design,
    guarantees: withDistance(design, guaranteesOf(design)),
    cautions: withTriples(design, cautionsOf(design)),
  }
}

/**
 * The SEC-DED decoder that takes every odd syndrome for a single error. One that matches no column flips no data
 * bit and raises no flag, which is the same as correcting the check bits that it spells.
 */
export function flaggingEven(design: MatrixDesign): SyndromeCode {
  const { columns, checkPositions } = design.matrix
  const matched = new Set(columns)
  const passed = range(2 ** checkPositions.length)
    .filter((syndrome) => isOdd(syndrome) && !matched.has(syndrome))
    .map((syndrome) => checkPositions.filter((_, row) => (syndrome >>> row) & 1))
  return {
    ...design,
    correctable: [...design.correctable, ...passed],
    guarantees: distanceGuarantees(4),
    cautions: ['It never flags three flipped bits, or any odd number.'],
  }
}

export function canFlagEven({ matrix, correctable, control }: MatrixDesign): boolean {
  return (
    matrix.checkPositions.length <= MOST_ROWS_FOR_EVEN &&
    matrix.columns.every(isOdd) &&
    correctable.length === matrix.columns.length &&
    correctable.every(({ length }) => length === 1) &&
    control.detect.every((errors) => errors.kind === 'flips' && errors.size <= 2)
  )
}

/** The weakness of a SEC-DED code, which has no other. */
function withTriples(design: MatrixDesign, cautions: string[]): string[] {
  const n = design.matrix.columns.length
  const silent = cautions.length === 0 && design.correctable.length === n ? countSilentTriples(design) : 0
  return silent > 0
    ? [
        `Of the ${formatCount(choose(n, 3))} triples of flipped bits, ${formatCount(silent)} corrupt the data silently.`,
      ]
    : cautions
}

function isOdd(syndrome: number): boolean {
  return popCount(syndrome) % 2 === 1
}

/**
 * An error is taken for a correctable one only if the two add up to a codeword. So the distance proves detection
 * where there are too many patterns to try.
 */
function withDistance({ matrix, correctable }: MatrixDesign, tried: Guarantee[]): Guarantee[] {
  const heaviest = correctable.reduce((most, { length }) => Math.max(most, length), 0)
  const count = minimumDistance(matrix).value - 1 - heaviest
  const flipsOf = ({ errors }: Guarantee): number =>
    errors.kind === 'flips' && !errors.within ? errors.count : 0
  if (count <= Math.max(0, ...tried.map(flipsOf))) return tried
  return [
    ...tried.filter((guarantee) => guarantee.promise === 'corrects' || flipsOf(guarantee) === 0),
    { promise: 'detects', errors: { kind: 'flips', count } },
  ]
}
