import type { Palette } from '@renderer/state/theme'
import type { Drawing } from './drawing'
import { Chart } from './register'

/** Sharp enough for a slide or a printed page, whatever the screen. */
const SCALE = 3
const MARGIN = 12
const LINE = 22

/** A chart with its title and key. It gets the card's colour, since the dark theme's text would not show on white. */
export function pngOf(drawing: Drawing, palette: Palette, width: number, height: number): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const config = drawing.config(palette)
  const chart = new Chart(canvas, {
    ...config,
    options: { ...config.options, responsive: false, devicePixelRatio: SCALE },
  })

  const whole = [width + 2 * MARGIN, height + 2 * MARGIN + (drawing.key ? 2 : 1) * LINE]
  const picture = new OffscreenCanvas(whole[0] * SCALE, whole[1] * SCALE)
  const context = picture.getContext('2d')!
  context.scale(SCALE, SCALE)
  context.fillStyle = palette.surface
  context.fillRect(0, 0, whole[0], whole[1])
  context.drawImage(canvas, MARGIN, MARGIN + LINE, width, height)
  chart.destroy()

  context.textBaseline = 'top'
  Object.assign(context, { fillStyle: palette.text, font: `bold 13px ${palette.font}` })
  context.fillText(drawing.title, MARGIN, MARGIN, width)
  Object.assign(context, { fillStyle: palette.muted, font: `12px ${palette.font}` })
  if (drawing.key) context.fillText(drawing.key, MARGIN, height + LINE + 2 * MARGIN, width)
  return picture.convertToBlob()
}
