import { range } from '@shared/base/math/combinations'
import {
  type Box,
  COLOURS,
  type Drawing,
  label,
  type Paint,
  rectangle,
  segment,
  type Shape,
  type Sheet,
  stacked,
} from '../drawing/shapes'
import type { HeatCell, HeatMap } from '../plots/heat-map'
import { formatMark } from '../plots/plot'
import { VERDICT_LABELS } from '../wording/result'
import { bottomAxis, END_MARGIN, sideAxis, TEXT, TO_BASELINE, xAt, yAt } from './axes'
import { colourKey, heatColour, inkOn } from './colour-key'
import { boundEntry, drawLegend, type LegendEntry, SAMPLE, SAMPLE_MIDDLE } from './legend'
import { arrowhead } from './marks'
import { categoryScale } from './scale'

const OUTLINE = { stroke: COLOURS.met, width: 1.8 }
const HALO = { stroke: COLOURS.paper, width: 3.6 }
const VALUE_SIZES = [8, 7, 6]

export function drawHeatMap(map: HeatMap, sheet: Sheet): Drawing {
  const [columns, rows] = [map.x.categories.length, map.y.categories.length]
  const span = { top: 6, bottom: 6 + Math.min(340, Math.max(90, 26 * rows)) }
  const side = sideAxis('left', map.y.title, categoryScale(map.y.categories).ticks, span, sheet)
  const frame = { ...span, left: side.width, right: sheet.width - END_MARGIN }
  const { scale, key } = colourKey(map, frame, sheet)
  const boxOf = (x: number, y: number): Box => ({
    left: xAt(frame, x / columns),
    right: xAt(frame, (x + 1) / columns),
    top: yAt(frame, (y + 1) / rows),
    bottom: yAt(frame, y / rows),
  })
  const size = valueSize(map, boxOf(0, 0), sheet)
  const filled = new Set(map.cells.map(({ x, y }) => x + y * columns))
  const missing = range(columns * rows).filter((place) => !filled.has(place))
  const shapes = [
    ...side.shapes,
    ...missing.flatMap((place) => notRun(boxOf(place % columns, Math.floor(place / columns)))),
    ...map.cells.flatMap((cell) => drawCell(map, cell, boxOf(cell.x, cell.y), scale.share(cell.value), size)),
    ...[HALO, OUTLINE].flatMap((paint) => outline(map, boxOf, paint)),
  ]
  const drawing = stacked([
    { height: frame.bottom, shapes },
    bottomAxis(map.x, categoryScale(map.x.categories), frame, sheet),
    key,
    drawLegend(legend(map, size !== undefined, missing.length > 0), sheet),
  ])
  const hotspots = map.y.categories.map((_, row) =>
    map.cells
      .filter(({ y }) => y === rows - 1 - row)
      .sort((a, b) => a.x - b.x)
      .map((cell) => ({ box: boxOf(cell.x, cell.y), tooltip: cellTooltip(map, cell) })),
  )
  return { ...drawing, hotspots: hotspots.filter((row) => row.length > 0) }
}

function valueText(map: HeatMap, cell: HeatCell): string {
  return `${formatMark(cell, map.format)}${cell.verdict === 'undecided' ? ' ?' : ''}`
}

function cellTooltip({ x, y, format, valueTitle }: HeatMap, cell: HeatCell): string[] {
  return [
    `${valueTitle}: ${formatMark(cell, format)}`,
    ...(cell.bound ? [] : [`95 % interval: ${format(cell.low)} to ${format(cell.high)}`]),
    `${x.title}: ${x.categories[cell.x]}`,
    `${y.title}: ${y.categories[cell.y]}`,
    ...(cell.verdict ? [VERDICT_LABELS[cell.verdict]] : []),
  ]
}

/** The largest type in which every value fits its cell, if there is one. */
function valueSize(map: HeatMap, { left, top, right, bottom }: Box, sheet: Sheet): number | undefined {
  return VALUE_SIZES.find(
    (size) =>
      size + 4 <= bottom - top &&
      map.cells.every((cell) => sheet.measure(valueText(map, cell), { ...TEXT, size }) + 4 <= right - left),
  )
}

function drawCell(map: HeatMap, cell: HeatCell, box: Box, share: number, size?: number): Shape[] {
  const fill = cell.value > 0 ? heatColour(share) : COLOURS.paper
  const ground = rectangle(box, { fill, stroke: cell.value > 0 ? COLOURS.paper : COLOURS.grid, width: 0.4 })
  const write = (across: number, text: string, own: number): Shape => {
    const style = { size: own, colour: cell.value > 0 ? inkOn(share) : COLOURS.ink }
    return label([xAt(box, across), yAt(box, 0.5) + 0.35 * own], text, style, 'middle')
  }
  if (size) return [ground, write(0.5, valueText(map, cell), size)]
  const small = Math.min(8, 0.8 * (box.bottom - box.top), 0.6 * (box.right - box.left))
  const isUndecided = cell.verdict === 'undecided'
  const aside = isUndecided && cell.bound ? 0.22 : 0
  return [
    ground,
    ...(cell.bound
      ? [arrowhead([xAt(box, 0.5 - aside), yAt(box, 0.5)], 'down', COLOURS.ink, 0.45 * small)]
      : []),
    ...(isUndecided ? [write(0.5 + aside, '?', small)] : []),
    ...(cell.value === 0 ? [write(0.5, '0', small)] : []),
  ]
}

function notRun(box: Box): Shape[] {
  const paint = { stroke: '#b4bcc4', width: 0.5 }
  return [
    rectangle(box, { fill: COLOURS.shade, stroke: COLOURS.grid, width: 0.4 }),
    segment(box.left, box.top, box.right, box.bottom, paint),
    segment(box.left, box.bottom, box.right, box.top, paint),
  ]
}

function cellsThatMeet({ cells, target }: HeatMap): HeatCell[] {
  return target
    ? cells.filter(({ verdict, high }) => (verdict ? verdict === 'met' : high <= (target.value ?? 0)))
    : []
}

/** Each edge between a cell that meets the target and anything else. */
function outline(map: HeatMap, boxOf: (x: number, y: number) => Box, paint: Paint): Shape[] {
  const cells = cellsThatMeet(map)
  const met = new Set(cells.map(({ x, y }) => `${x} ${y}`))
  return cells.flatMap(({ x, y }) => {
    const { left, top, right, bottom } = boxOf(x, y)
    const edges = {
      [`${x - 1} ${y}`]: segment(left, top, left, bottom, paint),
      [`${x + 1} ${y}`]: segment(right, top, right, bottom, paint),
      [`${x} ${y - 1}`]: segment(left, bottom, right, bottom, paint),
      [`${x} ${y + 1}`]: segment(left, top, right, top, paint),
    }
    return Object.entries(edges).flatMap(([neighbour, edge]) => (met.has(neighbour) ? [] : [edge]))
  })
}

function legend(map: HeatMap, hasValues: boolean, hasGaps: boolean): LegendEntry[] {
  const { cells, target } = map
  const sign = (text: string): Shape[] => [label([SAMPLE_MIDDLE, TO_BASELINE], text, TEXT, 'middle')]
  const entries = [
    target && {
      text: `${target.label}: ${cellsThatMeet(map).length > 0 ? 'met within the line' : 'no cell is shown to meet it'}`,
      sample: [rectangle({ ...SAMPLE, left: 1 }, { fill: COLOURS.paper, ...OUTLINE })],
    },
    cells.some(({ verdict }) => verdict === 'undecided') && {
      text: 'Undecided: the interval spans the target',
      sample: sign('?'),
    },
    cells.some(({ bound }) => bound) && { ...boundEntry('down'), ...(hasValues && { sample: sign('<') }) },
    hasGaps && { text: 'Not run', sample: notRun(SAMPLE) },
  ]
  return entries.flatMap((entry) => (entry ? [entry] : []))
}
