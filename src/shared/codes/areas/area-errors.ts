import { range } from '@shared/base/math/combinations'
import type { ErrorClass } from '../contract/guarantee'
import { burstPatterns } from '../patterns/burst-patterns'
import { flipPatterns } from '../patterns/flip-patterns'
import type { PatternSet } from '../patterns/pattern-set'

/** Consecutive codeword bits, both ends included. */
export interface BitArea {
  readonly first: number
  readonly last: number
}

/** Any 1 to `size` bits (`flips`), or any bits within `size` consecutive ones (`burst`). */
interface Sized {
  readonly kind: 'flips' | 'burst'
  readonly size: number
}

/** One arrangement of errors, at every position. The offsets ascend from 0. */
interface Shape {
  readonly kind: 'shape'
  readonly offsets: readonly number[]
}

/** Errors that lie wholly within an area, or anywhere in the word if there is none. */
export type AreaErrors = (Sized | Shape) & { readonly area?: BitArea }

/** What a code is asked to do. Entries may overlap, and a pattern that is in both lists is corrected. */
export interface ErrorControl {
  readonly correct: readonly AreaErrors[]
  readonly detect: readonly AreaErrors[]
}

export type PatternList = Pick<PatternSet, 'count' | 'forEach'>

/** The patterns in a word of n bits, by size from 1 up. A shape has one list. */
export function* patternsBySize(errors: AreaErrors, n: number): Generator<PatternList> {
  const bits = bitsOf(errors, n)
  if (errors.kind === 'shape') {
    const patterns = placeShape(errors, bits)
    yield { count: patterns.length, forEach: (visit) => patterns.forEach((pattern) => visit(pattern)) }
    return
  }
  const ofSize = errors.kind === 'flips' ? flipPatterns : burstPatterns
  for (let size = 1; size <= errors.size; size++) yield ofSize(bits, size)
}

export function toErrorClass(errors: AreaErrors, n: number): ErrorClass {
  const bits = bitsOf(errors, n)
  if (errors.kind === 'shape') return { kind: 'listed', patterns: placeShape(errors, bits) }
  const where = bits.length < n ? { within: bits } : {}
  return errors.kind === 'flips'
    ? { kind: 'flips', count: errors.size, ...where }
    : { kind: 'burst', length: errors.size, ...where }
}

/** The fewest bits that an area must have to hold the largest of the errors. */
export function spanOf(errors: AreaErrors): number {
  return errors.kind === 'shape' ? errors.offsets.at(-1)! + 1 : errors.size
}

function bitsOf({ area }: AreaErrors, n: number): number[] {
  return area ? range(area.last - area.first + 1, area.first) : range(n)
}

function placeShape({ offsets }: Shape, bits: readonly number[]): number[][] {
  const starts = bits.slice(0, bits.length - offsets.at(-1)!)
  return starts.map((start) => offsets.map((offset) => start + offset))
}
