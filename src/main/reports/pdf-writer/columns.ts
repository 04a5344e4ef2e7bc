import { range } from '@shared/base/math/combinations'
import { WIDTH } from '@shared/present/drawing/shapes'

/** The widths, gutter included, at which a column breaks no word and no line. */
export interface Need {
  least: number
  most: number
}

/** The first of two columns, where that is enough, so that one such table lines up with the next. */
const NAMES = 120

export function totalOf(needs: Need[], end: keyof Need): number {
  return needs.reduce((sum, need) => sum + need[end], 0)
}

/** Widths that fill the page. The widest columns give way first, so that short cells stay on one line. */
export function shareWidth(needs: Need[]): number[] {
  if (needs.length === 2 && needs[0].most <= NAMES && needs[1].least <= WIDTH - NAMES)
    return [NAMES, WIDTH - NAMES]
  const spare = WIDTH - totalOf(needs, 'most')
  if (spare >= 0) return needs.map(({ most }) => most + spare / needs.length)
  const cappedAt = (cap: number): number[] =>
    needs.map(({ least, most }) => Math.max(least, Math.min(most, cap)))
  let cap = WIDTH
  while (cap > 0 && cappedAt(cap).reduce((sum, width) => sum + width) > WIDTH) cap--
  return cappedAt(cap)
}

/** The columns, by index, in as few even parts as each fit the page. Every part starts with the first column. */
export function splitColumns(needs: Need[]): number[][] {
  const others = needs.map((_, column) => column).slice(1)
  for (let count = 1; ; count++) {
    const start = (part: number): number => Math.ceil((part * others.length) / count)
    const parts = range(count).map((part) => [0, ...others.slice(start(part), start(part + 1))])
    const fits = parts.every((part) => part.reduce((sum, column) => sum + needs[column].least, 0) <= WIDTH)
    if (fits || count >= others.length) return parts
  }
}
