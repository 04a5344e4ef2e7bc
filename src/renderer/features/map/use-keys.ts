import type { Place } from '@shared/memory/map-geometry'
import { centreOf, clamp, MIN_DRAWN_CELL, placeAt, type ScreenPoint, shows } from './drawing/viewport'
import { useMapStore } from './view-store'

const ARROWS: Record<string, ScreenPoint> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
/** How far an arrow key moves the cursor while cells are too small to see, and the picture with Shift. */
const STRIDE_PIXELS = 12
const PAN_PIXELS = 120

export const KEY_HELP =
  'Arrow keys move the cursor and Enter chooses its cell. Shift and an arrow pans. Plus and minus zoom, 0 shows all, and N goes to the next fault.'

/** The map's `keydown` listener. */
export function useKeys(): (event: KeyboardEvent) => void {
  const map = useMapStore()

  function cursorInSight(): Place {
    const { view, cursor } = map
    return cursor && shows(view, cursor) ? cursor : placeAt(view, { x: view.width / 2, y: view.height / 2 })
  }

  function moveCursor({ x, y }: ScreenPoint): void {
    const { cell, array, width, height } = map.view
    const stride = (side: number): number => (side >= MIN_DRAWN_CELL ? 1 : Math.round(STRIDE_PIXELS / side))
    const { row, column } = cursorInSight()
    map.cursor = {
      row: clamp(row + y * stride(cell.height), 0, array.rows - 1),
      column: clamp(column + x * stride(cell.width), 0, array.columns - 1),
    }
    const at = centreOf(map.view, map.cursor)
    const shift = (pixel: number, length: number, side: number): number =>
      clamp(pixel, side, length - side) - pixel
    map.pan({ x: shift(at.x, width, cell.width + 1), y: shift(at.y, height, cell.height + 1) })
  }

  const choose = (): void => map.choose((map.cursor = cursorInSight()))
  const actions: Record<string, (() => void) | undefined> = {
    '+': () => map.zoom(1),
    '=': () => map.zoom(1),
    '-': () => map.zoom(-1),
    '0': map.showAll,
    n: map.showNextFault,
    N: map.showNextFault,
    Enter: choose,
    ' ': choose,
  }

  return (event) => {
    const arrow = ARROWS[event.key]
    const action = actions[event.key]
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || action)) return
    event.preventDefault()
    if (action) action()
    else if (event.shiftKey) map.pan({ x: -arrow.x * PAN_PIXELS, y: -arrow.y * PAN_PIXELS })
    else moveCursor(arrow)
  }
}
