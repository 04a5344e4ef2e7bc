import { InputError } from '@shared/base/errors/input-error'
import type { PatternSet } from './pattern-set'

/** Every pattern that damages exactly `damaged` symbols, given the errors that each symbol can have. */
export function symbolPatterns(symbols: readonly PatternSet[], damaged: number): PatternSet {
  const errorCounts = symbols.map(({ count }) => count)
  // Counts can overflow where shares of the largest symbol's count do not.
  const largest = errorCounts.reduce((a, b) => Math.max(a, b), 1)
  const shares = errorCounts.map((count) => count / largest)
  const ways = waysToChoose(shares, damaged)
  return {
    count: waysToChoose(errorCounts, damaged)[damaged][0],
    forEach(visit, takesBlock) {
      const pattern: number[] = []
      const extend = (depth: number, from: number): void => {
        if (depth === damaged) return visit(pattern)
        for (let i = from; i <= symbols.length - damaged + depth; i++) {
          const add = (error: readonly number[]): void => {
            for (const bit of error) pattern.push(bit)
            extend(depth + 1, i + 1)
            for (let left = error.length; left > 0; left--) pattern.pop()
          }
          symbols[i].forEach(add, depth === 0 ? takesBlock : undefined)
        }
      }
      extend(0, 0)
    },
    sample(random) {
      if (!Number.isFinite(ways[damaged][0]))
        throw new InputError(`There are too many ways to damage ${damaged} symbols to draw from them fairly.`)
      const pattern: number[] = []
      for (let i = 0, left = damaged; left > 0; i++) {
        if (random.uniform() < ways[left][i + 1] / ways[left][i]) continue
        for (const bit of symbols[i].sample(random)) pattern.push(bit)
        left--
      }
      return pattern
    },
  }
}

/** `ways[c][i]` sums, over every choice of c weights from the i-th on, their product. */
function waysToChoose(weights: number[], most: number): Float64Array[] {
  const ways = [new Float64Array(weights.length + 1).fill(1)]
  for (let c = 1; c <= most; c++) {
    const row = new Float64Array(weights.length + 1)
    for (let i = weights.length - 1; i >= 0; i--) row[i] = row[i + 1] + weights[i] * ways[c - 1][i + 1]
    ways.push(row)
  }
  return ways
}
