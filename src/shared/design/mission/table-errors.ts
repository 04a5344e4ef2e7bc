import { choose } from '@shared/base/math/combinations'
import type { AreaErrors } from '@shared/codes/areas/area-errors'
import { MAX_SHAPE } from '@shared/codes/areas/area-errors-text'

type Table = number[][]

/** As much of a table as a spec can name. */
export function writable(table: Table, n: number): Table {
  const flips = wholeFlips(table, n)
  return table.filter((bits) => bits.length <= flips || bits.at(-1)! - bits[0] < MAX_SHAPE)
}

/** Single errors and those of a table, as a spec lists them. One term holds a shape at consecutive places. */
export function tableErrors(table: Table, n: number): AreaErrors[] {
  const flips = wholeFlips(table, n)
  const placesByShape = new Map<string, number[]>()
  for (const bits of table.filter(({ length }) => length > flips)) {
    const shape = bits.map((bit) => bit - bits[0]).join()
    placesByShape.set(shape, [...(placesByShape.get(shape) ?? []), bits[0]])
  }
  const terms = [...placesByShape].flatMap(([shape, places]) => {
    const offsets = shape.split(',').map(Number)
    const starts = places.sort((a, b) => a - b).filter((place, i) => places[i - 1] !== place - 1)
    const ends = places.filter((place, i) => places[i + 1] !== place + 1)
    return starts.map((first, run): AreaErrors => {
      const last = ends[run] + offsets.at(-1)!
      return { kind: 'shape', offsets, ...(last - first + 1 < n && { area: { first, last } }) }
    })
  })
  return [{ kind: 'flips', size: flips }, ...terms]
}

function wholeFlips(table: Table, n: number): number {
  return table.filter(({ length }) => length === 2).length === choose(n, 2) ? 2 : 1
}
