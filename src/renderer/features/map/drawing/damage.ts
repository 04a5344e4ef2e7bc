import { CELL_STATES, type FrameCells } from '@shared/results/frame'
import {
  type GridSize,
  MIN_DRAWN_CELL,
  type ScreenPoint,
  shortSide,
  type Viewport,
  xOf,
  yOf,
} from './viewport'

/** Counts of the cells that are too many to mark one by one, in tiles of whole cells. */
export interface Heat {
  tile: GridSize
  /** The tile at the top left, counted from the array's corner so that panning leaves the counts alone. */
  firstRow: number
  firstColumn: number
  across: number
  counts: Uint32Array
  /** The gravest state in each tile. */
  states: Uint8Array
  /** The count that has the full colour: a power of two, so that the scale seldom changes. */
  peak: number
  /** The state that most of the counted cells have. */
  commonest: number
}

/** The damaged cells in sight. */
export interface Damage {
  /** For each state, the indices of the cells that get a mark of their own. */
  marked: number[][]
  heat?: Heat
}

const TILE_PIXELS = 8
/** More marks of one state than this hide each other, unless each fits in its cell. */
const MAX_MARKS = 1200

/** A rare state keeps its marks among any number of other cells, so that it can be found. */
export function damageInSight(view: Viewport, cells: FrameCells): Damage {
  const { top, left } = view
  const [bottom, right] = [top + view.height / view.cell.height, left + view.width / view.cell.width]
  const inSight = new Uint32Array(cells.row.length)
  const sizes = CELL_STATES.map(() => 0)
  let count = 0
  for (let index = 0; index < inSight.length; index++) {
    const row = cells.row[index]
    const column = cells.column[index]
    if (row + 1 <= top || row >= bottom || column + 1 <= left || column >= right) continue
    inSight[count++] = index
    sizes[cells.state[index]]++
  }
  const crowded = sizes.map((size) => size > MAX_MARKS && shortSide(view) < MIN_DRAWN_CELL)
  const marked = CELL_STATES.map((): number[] => [])
  // This runs in every animation frame of a drag, so the crowd is gathered in place.
  let crowd = 0
  for (let at = 0; at < count; at++) {
    const index = inSight[at]
    if (crowded[cells.state[index]]) inSight[crowd++] = index
    else marked[cells.state[index]].push(index)
  }
  if (crowd === 0) return { marked }
  return { marked, heat: heatOf(view, cells, inSight.subarray(0, crowd), sizes.indexOf(Math.max(...sizes))) }
}

function heatOf(view: Viewport, cells: FrameCells, crowd: Uint32Array, commonest: number): Heat {
  const rows = Math.ceil(TILE_PIXELS / view.cell.height)
  const columns = Math.ceil(TILE_PIXELS / view.cell.width)
  const [firstRow, firstColumn] = [Math.floor(view.top / rows), Math.floor(view.left / columns)]
  const [across, down] = [view.width, view.height].map((pixels) => Math.ceil(pixels / TILE_PIXELS) + 2)
  const counts = new Uint32Array(across * down)
  const states = new Uint8Array(across * down)
  let most = 1
  for (let next = 0; next < crowd.length; next++) {
    const index = crowd[next]
    const tileRow = Math.floor(cells.row[index] / rows) - firstRow
    const at = tileRow * across + Math.floor(cells.column[index] / columns) - firstColumn
    most = Math.max(most, ++counts[at])
    states[at] = Math.max(states[at], cells.state[index])
  }
  const peak = 2 ** Math.ceil(Math.log2(most))
  return { tile: { rows, columns }, firstRow, firstColumn, across, counts, states, peak, commonest }
}

/** The opacity of a tile. One cell alone must still show. */
export const heatOpacity = (count: number, peak: number): number =>
  peak === 1 ? 1 : 0.15 + (0.85 * (count - 1)) / (peak - 1)

/** The index of the damaged cell closest to a point, if any is within `reach` pixels. */
export function nearestCell(
  view: Viewport,
  cells: FrameCells,
  point: ScreenPoint,
  reach: number,
): number | undefined {
  let nearest: number | undefined
  let least = reach ** 2
  for (let index = 0; index < cells.row.length; index++) {
    const x = xOf(view, cells.column[index] + 0.5) - point.x
    const y = yOf(view, cells.row[index] + 0.5) - point.y
    if (x * x + y * y <= least) [nearest, least] = [index, x * x + y * y]
  }
  return nearest
}
