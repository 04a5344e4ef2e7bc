import { consecutiveRuns } from '@shared/base/math/combinations'
import { countOf } from '@shared/base/numbers/format'
import type { ErrorClass, Guarantee } from './guarantee'

/** Two areas are as quickly read one by one. */
const FEWEST_JOINED = 3

/** A phrase for each, but one for those that repeat a promise along the word, as for each of its bytes. */
export function describeGuarantees(guarantees: readonly Guarantee[]): string[] {
  const series: Guarantee[][] = []
  for (const guarantee of guarantees) {
    const last = series.at(-1)
    if (last && repeatsFurtherOn(last.at(-1)!, guarantee)) last.push(guarantee)
    else series.push([guarantee])
  }
  return series.flatMap((alike) => {
    if (alike.length < FEWEST_JOINED) return alike.map(describeGuarantee)
    const bits = alike.at(-1)!.errors.within!
    return `${describeGuarantee(alike[0])}, and likewise in each further group of ${countOf(bits.length, 'bit')} up to bit ${bits.at(-1)}`
  })
}

/** Whether `next` is the same guarantee, for as many consecutive bits as follow those of `before`. */
function repeatsFurtherOn(before: Guarantee, next: Guarantee): boolean {
  const { within } = before.errors
  if (!within || consecutiveRuns(within).length !== 1) return false
  const moved = { ...before.errors, within: within.map((bit) => bit + within.length) }
  return JSON.stringify({ ...before, errors: moved }) === JSON.stringify(next)
}

/** A guarantee as a phrase: "corrects any burst of up to 3 bits". */
export function describeGuarantee({ promise, errors, erasures, anyFlags }: Guarantee): string {
  const erased = erasures ? upTo(erasures, errors.kind === 'symbols' ? 'erased symbol' : 'erased bit') : ''
  if ('count' in errors && errors.count === 0) return `${promise} ${erased || 'no error'}`
  return [
    `${promise} ${describeErrors(errors)}`,
    errors.within && `among ${describeBits(errors.within)}`,
    errors.oneWay && 'if only ones turn to zeros',
    erased && `together with ${erased}`,
    anyFlags && 'whichever bits are flagged as erased',
  ]
    .filter(Boolean)
    .join(', ')
}

function describeErrors(errors: ErrorClass): string {
  switch (errors.kind) {
    case 'flips':
      return upTo(errors.count, 'flipped bit')
    case 'burst':
      return `any burst of ${upTo(errors.length, 'bit')}`
    case 'symbols': {
      const { count, flips, burst } = errors
      const span = burst && `a burst of ${upTo(burst, 'bit')}`
      const damage = [flips && upTo(flips, 'flipped bit'), span].filter(Boolean).join(' within ')
      return `${damage || 'any error'} in ${damage && count > 1 ? 'each of ' : ''}${upTo(count, 'symbol')}`
    }
    case 'patch': {
      const damage = errors.flips ? upTo(errors.flips, 'flipped bit') : 'any error'
      return `${damage} within ${countOf(errors.rows, 'row')} by ${countOf(errors.columns, 'column')} of the grid`
    }
    case 'listed':
      return describePatterns(errors.patterns)
  }
}

function upTo(count: number, noun: string): string {
  return `${count > 1 ? 'up to ' : ''}${countOf(count, noun)}`
}

/** More would bury the sentence. */
const MOST_NAMED = 8

/** "bit 3" or "bits 0-7, 12". */
function describeBits(bits: readonly number[]): string {
  const runs = consecutiveRuns(bits.toSorted((a, b) => a - b))
  const named = runs.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`))
  if (named.length > MOST_NAMED)
    return `${countOf(bits.length, 'bit')} (${named.slice(0, 3).join(', ')}, ..., ${named.at(-1)})`
  return `${bits.length === 1 ? 'bit' : 'bits'} ${named.join(', ')}`
}

/** "the error pattern 101 anywhere in bits 0-7", or else the bits of each pattern. */
function describePatterns(patterns: readonly (readonly number[])[]): string {
  if (patterns.length === 0) return 'no error'
  const [first] = patterns
  const slides = patterns.every(
    (pattern, shift) => String(pattern) === String(first.map((bit) => bit + shift)),
  )
  if (slides && patterns.length > 1) {
    const [low, high] = [Math.min(...first), Math.max(...first)]
    const shape = Array.from({ length: high - low + 1 }, (_, offset) => Number(first.includes(low + offset)))
    return `the error pattern ${shape.join('')} anywhere in bits ${low}-${high + patterns.length - 1}`
  }
  const inBits = (some: typeof patterns): string => some.map((bits) => `{${bits.join(', ')}}`).join(' or ')
  return patterns.length > MOST_NAMED
    ? `${countOf(patterns.length, 'error pattern')}, such as flips of bits ${inBits(patterns.slice(0, 2))}`
    : `flips of bits ${inBits(patterns)}`
}
