import { choose, range } from '@shared/base/math/combinations'
import type { Grid } from '../contract/codec'
import { flipPatterns } from './flip-patterns'
import { type Pattern, type PatternSet, union } from './pattern-set'

/** Rows of codeword bits, with holes where a cell is empty or out of bounds for errors. */
export type Picture = readonly (readonly (number | undefined)[])[]

export function pictureOf({ rows, columns, cells }: Grid, bits: readonly number[]): Picture {
  const bitAt = new Map(bits.map((bit) => [cells[bit], bit]))
  return range(rows).map((row) => range(columns, row * columns).map((cell) => bitAt.get(cell)))
}

/**
 * Every pattern of exactly `flips` bits that fits in a rectangle of the given size. Many rectangles can hold
 * one pattern, so it is counted in the one whose top row and left column it touches.
 */
export function patchPatterns(picture: Picture, rows: number, columns: number, flips: number): PatternSet {
  const rectangleAt = (top: number, left: number): Picture =>
    picture.slice(top, top + rows).map((row) => row.slice(left, left + columns))
  return union(picture.flatMap((row, top) => row.map((_, left) => cornered(rectangleAt(top, left), flips))))
}

function cornered(rectangle: Picture, flips: number): PatternSet {
  const present = (cells: Picture[number]): number[] => cells.filter((bit) => bit !== undefined)
  const bits = present(rectangle.flat())
  const top = present(rectangle[0])
  const left = present(rectangle.map((row) => row[0]))
  const all = flipPatterns(bits, flips)
  const touches = (pattern: Pattern): boolean =>
    pattern.some((bit) => top.includes(bit)) && pattern.some((bit) => left.includes(bit))
  const avoiding = (cells: number): number => choose(bits.length - cells, flips)
  const edges = new Set([...top, ...left]).size
  return {
    // By inclusion and exclusion, grouped so that it is exactly zero when an edge is empty.
    count:
      left.length === 0 ? 0 : all.count - avoiding(top.length) - (avoiding(left.length) - avoiding(edges)),
    forEach: (visit, takesBlock) => all.forEach((pattern) => touches(pattern) && visit(pattern), takesBlock),
    sample(random) {
      for (;;) {
        const pattern = all.sample(random)
        if (touches(pattern)) return pattern
      }
    },
  }
}
