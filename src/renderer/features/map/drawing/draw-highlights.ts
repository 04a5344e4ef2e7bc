import { formatCount } from '@shared/base/numbers/format'
import { MARKS } from './marks'
import { areaOf, type Context, drawTag, rectangleOf, type Scene } from './scene'
import { centreOf, MIN_DRAWN_CELL, shortSide, shows, yOf } from './viewport'

export function drawSelection(context: Context, { view, selected, palette }: Scene): void {
  context.strokeStyle = palette.accent
  context.lineWidth = 2
  const inset = shortSide(view) >= MIN_DRAWN_CELL ? 1 : 0
  context.beginPath()
  for (const place of selected) {
    const [x, y, width, height] = rectangleOf(view, areaOf(place), inset ? 0 : 12)
    context.rect(x + inset, y + inset, width - inset, height - inset)
  }
  context.stroke()
}

export function drawCursor(context: Context, { view, cursor, palette }: Scene): void {
  if (!cursor) return
  const [x, y, width, height] = rectangleOf(view, areaOf(cursor), 10)
  context.strokeStyle = palette.text
  context.lineWidth = 2
  context.strokeRect(x - 1, y - 1, width + 3, height + 3)
}

/** A ring with cross-hairs over the whole picture, to be seen among any number of marks. */
export function drawFailure(context: Context, scene: Scene): void {
  const { view, frame, palette } = scene
  if (!frame.failure || !shows(view, frame.failure)) return
  const { kind, word } = frame.failure
  const { x, y } = centreOf(view, frame.failure)
  const radius = Math.max(14, shortSide(view))
  context.strokeStyle = palette[kind]
  context.lineWidth = 2
  context.beginPath()
  context.arc(x, y, radius, 0, 2 * Math.PI)
  context.stroke()
  if (shortSide(view) < MIN_DRAWN_CELL) {
    context.lineWidth = 1
    const across = `M0 ${y}H${x - radius}M${x + radius} ${y}H${view.width}`
    context.stroke(new Path2D(`${across}M${x} 0V${y - radius}M${x} ${y + radius}V${view.height}`))
  }
  const tagY = y > radius + 20 ? y - radius - 19 : y + radius + 3
  drawTag(context, scene, `${MARKS[kind].label} in word ${formatCount(word)}`, x + 6, tagY, palette[kind])
}

/** Its arrow stands in the gutter, so this is drawn without clipping. */
export function drawScrubber(context: Context, { view, frame, palette }: Scene): void {
  if (frame.scrubRow === undefined) return
  const y = Math.round(yOf(view, frame.scrubRow + 0.5))
  if (y < 0 || y > view.height) return
  context.fillStyle = palette.accent
  const { height } = view.cell
  // A line would strike through the cells of its row, once they can be seen.
  context.globalAlpha = height < MIN_DRAWN_CELL ? 1 : 0.2
  const thickness = height < MIN_DRAWN_CELL ? 2 : height
  context.fillRect(0, y - thickness / 2, view.width, thickness)
  context.globalAlpha = 1
  context.fill(new Path2D(`M${view.width} ${y}l9-6v12z`))
}
