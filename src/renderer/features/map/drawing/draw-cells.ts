import { areaOf, type Context, rectangleOf, type Scene } from './scene'
import { placeAt, shortSide, xOf, yOf } from './viewport'

const MIN_NUMBERED_CELL = 20

/** Draws each cell in sight, with a line around each group of interleaved words. */
export function drawCells(context: Context, { view, geometry, interleave, palette }: Scene): void {
  const first = placeAt(view, { x: 0, y: 0 })
  const last = placeAt(view, { x: view.width, y: view.height })
  const groupAt = (row: number, column: number): number =>
    Math.floor((geometry.cellAt(row, column)?.word ?? -1) / interleave)
  const numbered = shortSide(view) >= MIN_NUMBERED_CELL
  const outlines: [number, number, number, number][] = []
  context.textAlign = 'center'

  for (let row = first.row; row <= last.row; row++) {
    for (let column = first.column; column <= last.column; column++) {
      const cell = geometry.cellAt(row, column)
      const group = Math.floor((cell?.word ?? -1) / interleave)
      const [x, y, width, height] = rectangleOf(view, areaOf({ row, column }))
      if (group !== groupAt(row, column - 1)) outlines.push([x - 1, y, 2, height + 1])
      if (group !== groupAt(row - 1, column)) outlines.push([x, y, width + 1, 1])
      if (!cell) continue
      context.fillStyle = cell.isData ? palette.array : palette['check-cell']
      context.fillRect(x + 1, y + 1, width - 1, height - 1)
      if (!numbered) continue
      context.fillStyle = palette.muted
      context.fillText(String(cell.bit), xOf(view, column + 0.5), yOf(view, row + 0.5) + 1, width - 3)
    }
  }
  context.fillStyle = palette['word-line']
  for (const line of outlines) context.fillRect(...line)
}
