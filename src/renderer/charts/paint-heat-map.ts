import type { Chart } from 'chart.js'
import type { HeatCell, HeatMap } from '@shared/present/plots/heat-map'
import type { Palette } from '@renderer/state/theme'

/** To the right of the cells, for the colour bar and its labels. */
export const COLOUR_BAR_ROOM = 118
const [FAINTEST, STRONGEST] = [0.08, 0.92]
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
]

export function cellText({ format }: HeatMap, { value, high, bound }: HeatCell): string {
  return bound ? `< ${format(high, { round: 'up' })}` : format(value)
}

export function paintHeatMap({ ctx, chartArea: area }: Chart, map: HeatMap, palette: Palette): void {
  const [width, height] = [area.width / map.x.categories.length, area.height / map.y.categories.length]
  const centre = ({ x, y }: HeatCell): number[] => [
    area.left + (x + 0.5) * width,
    area.bottom - (y + 0.5) * height,
  ]
  const known = map.cells.filter(({ bound, value }) => !bound && value > 0).map(({ value }) => value)
  const [least, most] = [Math.min(...known), Math.max(...known)]
  const shareOf = (value: number): number =>
    most > least ? Math.log(value / least) / Math.log(most / least) : 0.5
  const colourOf = (share: number): string =>
    `color-mix(in srgb, ${palette.accent} ${100 * (FAINTEST + share * (STRONGEST - FAINTEST))}%, ${palette.surface})`

  function paintCell(cell: HeatCell): void {
    const [x, y] = centre(cell)
    const share = cell.bound || !(cell.value > 0) ? undefined : shareOf(cell.value)
    ctx.fillStyle = share === undefined ? palette.grid : colourOf(share)
    ctx.fillRect(x - width / 2 + 0.5, y - height / 2 + 0.5, width - 1, height - 1)
    const doubt = cell.verdict === 'undecided' ? '?' : ''
    const text = [`${cellText(map, cell)} ${doubt}`.trim(), cell.bound ? `<${doubt}` : doubt].find(
      (choice) => ctx.measureText(choice).width < width - 4,
    )
    ctx.fillStyle = (share ?? 0) > 0.72 ? palette.surface : palette.text
    if (text && height > 12) ctx.fillText(text, x, y)
  }

  function outlineTarget(): void {
    const met = map.cells.filter(({ verdict }) => verdict === 'met')
    const places = new Set(met.map(({ x, y }) => `${x} ${y}`))
    ctx.beginPath()
    for (const cell of met) {
      const [x, y] = centre(cell)
      for (const [across, up] of SIDES.filter(([a, u]) => !places.has(`${cell.x + a} ${cell.y + u}`))) {
        ctx.moveTo(x + ((across - up) * width) / 2, y - ((up - across) * height) / 2)
        ctx.lineTo(x + ((across + up) * width) / 2, y - ((up + across) * height) / 2)
      }
    }
    // A rim of the card's colour sets the line off from the darkest cell.
    ctx.save()
    ctx.strokeStyle = palette.surface
    ctx.lineWidth = 6
    ctx.stroke()
    ctx.restore()
    ctx.stroke()
  }

  function paintColourBar(): void {
    const left = area.right + 14
    const gradient = ctx.createLinearGradient(0, area.bottom, 0, area.top)
    for (const share of [0, 1]) gradient.addColorStop(share, colourOf(share))
    ctx.fillStyle = gradient
    ctx.fillRect(left, area.top, 10, area.height)
    ctx.fillStyle = palette.muted
    ctx.textAlign = 'left'
    ctx.fillText(map.format(most), left + 15, area.top + 6)
    ctx.fillText(map.format(least), left + 15, area.bottom - 6)
    const target = map.target?.value && area.bottom - shareOf(map.target.value) * area.height
    if (target && target >= area.top && target <= area.bottom) ctx.strokeRect(left - 2, target, 14, 0)
    if (target && target > area.top + 18 && target < area.bottom - 18)
      ctx.fillText('Target', left + 16, target)
    ctx.translate(area.right + COLOUR_BAR_ROOM - 8, area.top + area.height / 2)
    ctx.rotate(-Math.PI / 2)
    ctx.textAlign = 'center'
    ctx.fillText(map.valueTitle, 0, 0)
  }

  ctx.save()
  ctx.font = `12px ${palette.font}`
  ctx.textAlign = 'center'
  ctx.textBaseline = 'middle'
  ctx.strokeStyle = palette.good
  ctx.lineWidth = 2.5
  ctx.lineCap = 'square'
  map.cells.forEach(paintCell)
  outlineTarget()
  if (most > least) paintColourBar()
  ctx.restore()
}
