import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import type { Codec, Grid } from '../contract/codec'
import type { ErrorClass } from '../contract/guarantee'
import { burstPatterns, subsetPatterns } from './burst-patterns'
import { flipPatterns } from './flip-patterns'
import { patchPatterns, pictureOf } from './patch-patterns'
import { listedPatterns, type PatternSet, union } from './pattern-set'
import { symbolPatterns } from './symbol-patterns'

type Shape = Pick<Codec, 'n' | 'symbols' | 'grid'>

/**
 * Splits a class into disjoint sets by size: 1, 2, … flips, bits of span, or symbols. Some may be empty.
 * Sample each apart, or the largest crowds out the rest. `oneWay` is left to the caller, who knows the data.
 */
export function patternSets(errors: ErrorClass, codec: Shape): PatternSet[] {
  const bits = errors.within ?? range(codec.n)
  const allowed = new Set(bits)
  switch (errors.kind) {
    case 'flips':
      return range(errors.count, 1).map((flips) => flipPatterns(bits, flips))
    case 'burst':
      return range(errors.length, 1).map((length) => burstPatterns(bits, length))
    case 'symbols': {
      const symbols = symbolsOf(codec).map((symbol) => errorsOfSymbol(symbol, allowed, errors))
      return range(errors.count, 1).map((damaged) => symbolPatterns(symbols, damaged))
    }
    case 'patch': {
      const { rows, columns, flips: most = Infinity } = errors
      const picture = pictureOf(gridOf(codec), bits)
      return range(Math.min(most, rows * columns), 1).map((flips) =>
        patchPatterns(picture, rows, columns, flips),
      )
    }
    case 'listed':
      return [listedPatterns(errors.patterns.filter((pattern) => pattern.every((bit) => allowed.has(bit))))]
  }
}

export function symbolsOf({ symbols }: Shape): NonNullable<Codec['symbols']> {
  if (!symbols) throw new InputError('This code is not made of symbols, so it has no symbol errors.')
  return symbols
}

function gridOf({ grid }: Shape): Grid {
  if (!grid) throw new InputError('This code has no grid, so it has no two-dimensional errors.')
  return grid
}

function errorsOfSymbol(
  symbol: readonly number[],
  allowed: Set<number>,
  { flips = Infinity, burst = Infinity }: { flips?: number; burst?: number },
): PatternSet {
  const bits = symbol.filter((bit) => allowed.has(bit))
  if (Math.min(flips, burst) >= symbol.length) return subsetPatterns(bits)
  const row = symbol.map((bit) => (allowed.has(bit) ? bit : undefined))
  return union(
    range(Math.min(flips, burst), 1).map((count) =>
      burst >= symbol.length ? flipPatterns(bits, count) : patchPatterns([row], 1, burst, count),
    ),
  )
}
