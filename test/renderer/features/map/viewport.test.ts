import { describe, expect, it } from 'vitest'
import {
  centreOf,
  OVERVIEW,
  panned,
  placeAt,
  viewportOf,
  zoomed,
  zoomFor,
} from '@renderer/features/map/drawing/viewport'

const box = { width: 800, height: 400 }
const ARRAYS = [
  { rows: 2 ** 20, columns: 39 },
  { rows: 2 ** 33 + 5, columns: 72 },
  { rows: 131_072, columns: 147_456 },
  { rows: 16, columns: 100_000 },
]

describe.each(ARRAYS)('a view of $rows × $columns cells', (array) => {
  const overview = viewportOf(OVERVIEW, array, box)
  const middle = { row: array.rows / 2, column: array.columns / 2 }

  it('starts with the array filling the box', () => {
    expect(overview.cell.width * array.columns).toBeCloseTo(800)
    expect(overview.cell.height * array.rows).toBeCloseTo(400)
    expect([overview.top, overview.left]).toEqual([expect.closeTo(0), expect.closeTo(0)])
  })

  it('ends at square cells', () => {
    const { cell } = viewportOf({ zoom: 99, centre: middle }, array, box)
    expect(cell).toEqual({ width: expect.closeTo(32), height: expect.closeTo(32) })
  })

  it('keeps the cell under the pointer all the way in', () => {
    const place = { row: Math.floor(array.rows * 0.3), column: Math.floor(array.columns * 0.8) }
    const pointer = centreOf(overview, place)
    let view = overview
    for (let step = 0; step < 40; step++) {
      view = viewportOf(zoomed(view, 1, pointer), array, box)
      expect(placeAt(view, pointer)).toEqual(place)
    }
  })

  it('pans with the pointer, up to the edge', () => {
    const view = viewportOf({ zoom: zoomFor(32, array, box), centre: middle }, array, box)
    const moved = viewportOf(panned(view, { x: 64, y: -32 }), array, box)
    expect([moved.left - view.left, moved.top - view.top]).toEqual([expect.closeTo(-2), expect.closeTo(1)])
    const corner = viewportOf(panned(view, { x: 1e15, y: 1e15 }), array, box)
    expect(placeAt(corner, { x: 1, y: 1 })).toEqual({ row: 0, column: 0 })
  })
})

it('centres an array that is smaller than the box', () => {
  expect(centreOf(viewportOf(OVERVIEW, { rows: 1, columns: 1 }, box), { row: 0, column: 0 })).toEqual({
    x: 400,
    y: 200,
  })
})
