import {
  type Box,
  COLOURS,
  type Drawing,
  label,
  type Paint,
  segment,
  type Shape,
  type Sheet,
  stacked,
} from '../drawing/shapes'
import type { Axis, Plot, PlotPoint, Series } from '../plots/plot'
import { bottomAxis, END_MARGIN, GRID, RULE, sideAxis, TEXT, verticalGrid, xAt, yAt } from './axes'
import { drawBarMarks, drawBars, stackBars } from './bars'
import { drawLegend, plotLegend } from './legend'
import { levelPaint } from './marks'
import { drawNames } from './point-names'
import { canShow, fitScale, type Scale } from './scale'
import { drawIntervals, drawLine, drawMarks, type PlacedSeries, seriesColour } from './series'

const SPAN = { top: 8, bottom: 178 }
const TICK_ROOM = 16 / (SPAN.bottom - SPAN.top)

export function drawPlot(plot: Plot, sheet: Sheet): Drawing {
  const all = stackBars(plot.series)
  const levels = (plot.levels ?? []).filter(({ y }) => canShow(plot.y, y))
  const isOnRight = ({ onRight }: Series): boolean => Boolean(onRight && plot.right)
  const shows = (series: Series, { x, y }: PlotPoint): boolean =>
    canShow(plot.x, x) && canShow(isOnRight(series) ? plot.right! : plot.y, y)
  const shown = all.map((series) => ({
    ...series,
    points: series.points.filter((point) => shows(series, point)),
  }))

  const y = verticalScale(
    plot.y,
    shown.filter((series) => !isOnRight(series)),
    levels.map((level) => level.y),
  )
  const right = plot.right && verticalScale(plot.right, shown.filter(isOnRight), [])
  const leftSide = sideAxis('left', plot.y.title, y.ticks, SPAN, sheet)
  const rightSide = right && sideAxis('right', plot.right!.title, right.ticks, SPAN, sheet)
  const frame = { ...SPAN, left: leftSide.width, right: sheet.width - (rightSide?.width ?? END_MARGIN) }
  const width = frame.right - frame.left
  const values = shown.flatMap(({ points }) => points.map((point) => point.x))
  const x = fitScale(plot.x, { values }, (text) => (sheet.measure(text, TEXT) + 14) / width)

  const placed = all.map((series, index): PlacedSeries => ({
    ...series,
    label: isOnRight(series) ? `${series.label} (right axis)` : series.label,
    colour: seriesColour(series, index),
    pattern: index,
    shows: (point) => shows(series, point),
    holds: (isOnRight(series) ? right! : y).holds,
    at: (across, up) => [xAt(frame, x.share(across)), yAt(frame, (isOnRight(series) ? right! : y).share(up))],
  }))
  const names = drawNames(placed, frame, sheet.measure)
  const level = (share: number, paint: Paint = GRID): Shape =>
    segment(frame.left, yAt(frame, share), frame.right, yAt(frame, share), paint)
  const shapes = [
    ...(plot.x.categories ? [] : verticalGrid(frame, x)),
    ...y.ticks.map(({ share }) => level(share)),
    level(0, RULE),
    ...leftSide.shapes,
    ...(rightSide?.shapes ?? []),
    ...drawSeries(placed, width / (plot.x.categories?.length ?? 1)),
    ...levels.map((entry, index) => level(y.share(entry.y), levelPaint(index))),
    ...names.labels,
    ...(values.length > 0 ? [] : [nothingToDraw(frame)]),
  ]
  const legend = plotLegend(placed, levels, names.crowded)
  return stacked([
    { height: frame.bottom, shapes },
    bottomAxis(plot.x, x, frame, sheet),
    drawLegend(legend, sheet),
  ])
}

function verticalScale(axis: Axis, all: Series[], levels: number[]): Scale {
  const points = all.flatMap((series) => series.points)
  const bars = all.filter(({ style }) => style === 'bars').flatMap((series) => series.points)
  // A bar rises from zero. On a log axis, even the shortest needs some length.
  const feet = bars.map(({ y }) => (axis.log ? y / 2 : 0))
  const values = [...points.map(({ y }) => y), ...levels, ...feet]
  return fitScale(
    axis,
    { values, intervals: points.flatMap(({ low, high }) => [low, high]) },
    () => TICK_ROOM,
  )
}

/** In layers, so that no band or bar hides a mark. */
function drawSeries(all: PlacedSeries[], slot: number): Shape[] {
  const bars = all.filter(({ style }) => style === 'bars')
  const rest = all.filter(({ style }) => style !== 'bars')
  return [
    ...bars.flatMap((series) => drawBars(series, slot)),
    ...bars.flatMap(drawBarMarks),
    ...[drawIntervals, drawLine, drawMarks].flatMap((draw) => rest.flatMap(draw)),
  ]
}

function nothingToDraw(frame: Box): Shape {
  return label(
    [xAt(frame, 0.5), yAt(frame, 0.55)],
    'No values to draw',
    { ...TEXT, colour: COLOURS.muted },
    'middle',
  )
}
