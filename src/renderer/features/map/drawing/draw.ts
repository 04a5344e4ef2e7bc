import { drawCells } from './draw-cells'
import { drawHeat, drawMarks, drawRegions } from './draw-damage'
import { drawCursor, drawFailure, drawScrubber, drawSelection } from './draw-highlights'
import { drawPaneNames, drawRulers } from './draw-labels'
import type { PaneName } from './pane-names'
import { type Context, GUTTER, rectangleOf, type Scene } from './scene'
import { MIN_DRAWN_CELL, shortSide } from './viewport'

/** Marks on the outermost cells may reach this many pixels into the gutter. */
const SPILL = 3

export function drawMap(context: Context, scene: Scene, names: PaneName[]): void {
  const { view, palette } = scene
  context.translate(GUTTER.left, GUTTER.top)
  context.font = `11px ${palette.font}`
  context.textBaseline = 'middle'

  clipped(context, scene, 0, () => {
    if (shortSide(view) >= MIN_DRAWN_CELL) drawCells(context, scene)
    else drawPanes(context, scene)
  })
  drawRulers(context, scene)
  drawScrubber(context, scene)
  if (names.length > 1) drawPaneNames(context, scene, names)
  clipped(context, scene, SPILL, () => {
    for (const draw of [drawRegions, drawSelection, drawMarks, drawFailure, drawCursor]) draw(context, scene)
  })
}

function drawPanes(context: Context, scene: Scene): void {
  const rectangles = scene.frame.panes.map((pane) => rectangleOf(scene.view, pane))
  context.fillStyle = scene.palette.array
  for (const rectangle of rectangles) context.fillRect(...rectangle)
  drawHeat(context, scene)
  context.strokeStyle = scene.palette['word-line']
  context.lineWidth = 1
  for (const [x, y, width, height] of rectangles) {
    const [right, bottom] = [x + width === scene.view.width, y + height === scene.view.height].map(Number)
    context.strokeRect(x + 0.5, y + 0.5, width - right, height - bottom)
  }
}

function clipped(context: Context, { view }: Scene, margin: number, draw: () => void): void {
  context.save()
  context.beginPath()
  context.rect(-margin, -margin, view.width + 2 * margin, view.height + 2 * margin)
  context.clip()
  draw()
  context.restore()
}
