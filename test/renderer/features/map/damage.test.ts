import { describe, expect, it } from 'vitest'
import { CELL_STATES } from '@shared/results/frame'
import { damageInSight, nearestCell } from '@renderer/features/map/drawing/damage'
import { paneNames } from '@renderer/features/map/drawing/draw-labels'
import { nextFault } from '@renderer/features/map/drawing/faults'
import { OVERVIEW, viewportOf } from '@renderer/features/map/drawing/viewport'

const [UPSET, DUE] = [CELL_STATES.indexOf('upset'), CELL_STATES.indexOf('due')]
const array = { rows: 40_000, columns: 800 }
const box = { width: 800, height: 400 }
const overview = viewportOf(OVERVIEW, array, box)

const cellsOf = (list: number[][]) => ({
  row: list.map(([row]) => row),
  column: list.map(([, column]) => column),
  state: list.map(([, , state]) => state ?? UPSET),
})

describe('damageInSight', () => {
  // One upset every 100 rows and 4 columns: a tile of 800 × 8 cells holds 8 × 2.
  const lattice = Array.from({ length: 400 * 200 }, (_, at) => [100 * Math.floor(at / 200), 4 * (at % 200)])
  const cells = cellsOf([[123, 45, DUE], ...lattice])

  it('counts a crowd in tiles, and still marks the rare cell in it', () => {
    const { marked, heat } = damageInSight(overview, cells)
    expect(heat).toMatchObject({ tile: { rows: 800, columns: 8 }, peak: 16, commonest: UPSET })
    expect([...heat.counts.filter((count) => count > 0)]).toEqual(Array(50 * 100).fill(16))
    expect(marked.flat()).toEqual([0])
  })

  it('marks just the cells in sight when close', () => {
    // 12.5 rows by 25 columns: row 200, and columns 388, 392 … 412.
    const close = viewportOf({ zoom: 99, centre: { row: 200, column: 400 } }, array, box)
    const { marked, heat } = damageInSight(close, cells)
    expect(heat).toBeUndefined()
    expect(marked[UPSET].map((at) => cells.column[at])).toEqual([388, 392, 396, 400, 404, 408, 412])
  })
})

describe('finding faults', () => {
  const cells = cellsOf([
    [20_000, 400],
    [7, 9],
    [7, 3],
  ])

  it('takes the mark nearest to the pointer, within reach', () => {
    expect(nearestCell(overview, cells, { x: 8, y: 2 }, 8)).toBe(1)
    expect(nearestCell(overview, cells, { x: 420, y: 200 }, 8)).toBeUndefined()
  })

  it('visits cells and regions in reading order, and goes round', () => {
    const frame = {
      cells,
      regions: [{ top: 50, left: 0, rows: 1, columns: 800, state: UPSET, label: 'Row' }],
    }
    let place
    const visited = Array.from({ length: 5 }, () => Object.values((place = nextFault(frame, place))).join())
    expect(visited).toEqual(['7,3', '7,9', '50,0', '20000,400', '7,3'])
    expect(nextFault({ cells: cellsOf([]), regions: [] })).toBeUndefined()
  })
})

it('heads a column of panes with what their labels share', () => {
  const panes = [
    { label: 'Device 0, bank 0', left: 0 },
    { label: 'Device 0, bank 1', left: 0 },
    { label: 'Check bits', left: 9 },
  ]
  expect(paneNames(panes).map(({ heading, rest }) => [heading, rest])).toEqual([
    ['Device 0', 'bank 0'],
    ['Device 0', 'bank 1'],
    ['Check bits', ''],
  ])
})
