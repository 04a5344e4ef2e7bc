import type { Palette } from '@renderer/state/theme'

/** Sharp enough for a slide or a printed page, whatever the screen. */
export const PNG_SCALE = 3
const MARGIN = 12
const LINE = 22

/** `width` and `height` are those on the screen. */
export interface Snapshot {
  image: CanvasImageSource
  width: number
  height: number
}

/** A chart with its title and note. It gets the card's colour, since the dark theme's text would not show on white. */
export function pngOf(
  { image, width, height }: Snapshot,
  { title, note }: { title: string; note?: string },
  palette: Palette,
): Promise<Blob> {
  const whole = [width + 2 * MARGIN, height + 2 * MARGIN + (note ? 2 : 1) * LINE]
  const picture = new OffscreenCanvas(whole[0] * PNG_SCALE, whole[1] * PNG_SCALE)
  const context = picture.getContext('2d')!
  context.scale(PNG_SCALE, PNG_SCALE)
  context.fillStyle = palette.surface
  context.fillRect(0, 0, whole[0], whole[1])
  context.drawImage(image, MARGIN, MARGIN + LINE, width, height)

  context.textBaseline = 'top'
  Object.assign(context, { fillStyle: palette.text, font: `bold 13px ${palette.font}` })
  context.fillText(title, MARGIN, MARGIN, width)
  Object.assign(context, { fillStyle: palette.muted, font: `12px ${palette.font}` })
  if (note) context.fillText(note, MARGIN, height + LINE + 2 * MARGIN, width)
  return picture.convertToBlob()
}
