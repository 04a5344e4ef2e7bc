import { type Box, COLOURS, type Drawing, rectangle, segment, type Sheet, stacked } from '../drawing/shapes'
import type { HeatMap } from '../plots/heat-map'
import { bottomAxis, RULE, TEXT, xAt } from './axes'
import { fitScale, type Scale } from './scale'

/** Ever darker, so that the order survives a grey print. */
const RAMP = [
  [255, 247, 214],
  [250, 200, 120],
  [226, 120, 84],
  [150, 52, 96],
  [56, 24, 84],
]
const STRIPS = 48

export function heatColour(share: number): string {
  const place = share * (RAMP.length - 1)
  const below = Math.min(Math.floor(place), RAMP.length - 2)
  const mixed = RAMP[below].map((from, channel) => from + (place - below) * (RAMP[below + 1][channel] - from))
  return `#${mixed.map((level) => Math.round(level).toString(16).padStart(2, '0')).join('')}`
}

/** Not among `COLOURS`, because the ramp is the same in every theme. */
export function inkOn(share: number): string {
  return share > 0.58 ? 'white' : 'black'
}

/** The log scale of the colours, and its key, as wide as `frame`. The target is marked if it lies on the scale. */
export function colourKey(map: HeatMap, frame: Box, sheet: Sheet): { scale: Scale; key: Drawing } {
  const axis = { title: map.valueTitle, format: map.format, log: true }
  const room = (text: string): number => (sheet.measure(text, TEXT) + 14) / (frame.right - frame.left)
  const scale = fitScale(axis, { values: map.cells.map(({ value }) => value) }, room)
  if (scale.ticks.length === 0) return { scale, key: { height: 0, shapes: [] } }
  const bar = { ...frame, top: 5, bottom: 13 }
  // Each strip runs on under the next ones, so that no seam shows.
  const strips = Array.from({ length: STRIPS }, (_, strip) =>
    rectangle({ ...bar, left: xAt(bar, strip / STRIPS) }, { fill: heatColour((strip + 0.5) / STRIPS) }),
  )
  const ticks = scale.ticks.map(({ share }) =>
    segment(xAt(bar, share), bar.bottom, xAt(bar, share), bar.bottom + 3, RULE),
  )
  const target = map.target?.value ? scale.share(map.target.value) : 0
  const mark = segment(xAt(bar, target), 1, xAt(bar, target), bar.bottom + 3, {
    stroke: COLOURS.ink,
    width: 1.8,
  })
  const shapes = [...strips, ...ticks, ...(target > 0 && target < 1 ? [mark] : [])]
  return { scale, key: stacked([{ height: bar.bottom, shapes }, bottomAxis(axis, scale, bar, sheet)]) }
}
