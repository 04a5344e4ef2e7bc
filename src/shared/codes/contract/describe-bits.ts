import { consecutiveRuns } from '@shared/base/math/combinations'
import { countOf } from '@shared/base/numbers/format'

/** More would bury the sentence. */
const MOST_NAMED = 8

/** "bit 3" or "bits 0-7, 12". */
export function describeBits(bits: readonly number[]): string {
  const runs = consecutiveRuns(bits.toSorted((a, b) => a - b))
  const named = runs.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`))
  if (named.length > MOST_NAMED)
    return `${countOf(bits.length, 'bit')} (${named.slice(0, 3).join(', ')}, ..., ${named.at(-1)})`
  return `${bits.length === 1 ? 'bit' : 'bits'} ${named.join(', ')}`
}

/** "the error pattern 101 anywhere in bits 0-7", or else the bits of each pattern. */
export function describePatterns(patterns: readonly (readonly number[])[]): string {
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
