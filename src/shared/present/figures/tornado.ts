import {
  COLOURS,
  type Drawing,
  greatest,
  label,
  type Paint,
  rectangle,
  segment,
  type Shape,
  type Sheet,
  stacked,
} from '../drawing/shapes'
import { wrap } from '../drawing/wrap'
import { type Axis, formatMark, type Mark } from '../plots/plot'
import type { Tornado } from '../plots/tornado'
import { bottomAxis, END_MARGIN, GAP, GRID, LINE, RULE, TEXT, textBeside, verticalGrid, xAt } from './axes'
import { boundEntry, drawLegend, type LegendEntry, lineSample, SAMPLE } from './legend'
import { arrowhead, levelPaint, whisker } from './marks'
import { canShow, fitScale } from './scale'

const BASE = { stroke: COLOURS.ink, width: 1 }
const NOTE = { size: 7, colour: COLOURS.muted }
const BAR = 8
const LONGEST_LABEL = 160

export function drawTornado(tornado: Tornado, sheet: Sheet): Drawing {
  const { x: axis, base, bars, target } = tornado
  const names = bars.map((bar) => wrap(bar.label, LONGEST_LABEL, TEXT, sheet.measure))
  const pitch =
    greatest(
      names.map(({ length }) => length * LINE),
      2 * BAR,
    ) + 8
  const left = greatest(
    names.flat().map((line) => sheet.measure(line, TEXT) + 2 * GAP),
    END_MARGIN,
  )
  const frame = {
    left,
    right: sheet.width - END_MARGIN,
    top: 4,
    bottom: 4 + pitch * Math.max(1, bars.length),
  }
  const ends = bars.flatMap(({ lower, higher }) => [lower ?? [], higher ?? []].flat())
  const spread = {
    values: [base, ...ends.map(({ value }) => value), ...(target ? [target.value] : [])],
    intervals: ends.flatMap(({ low, high }) => [low, high]),
  }
  const scale = fitScale(axis, spread, (text) => (sheet.measure(text, TEXT) + 14) / (frame.right - left))
  const x = (value: number): number => xAt(frame, scale.share(value))
  const upright = (value: number, paint: Paint): Shape =>
    segment(x(value), frame.top, x(value), frame.bottom, paint)

  const drawEnd = (end: Mark | undefined, fill: string, top: number): Shape[] => {
    const middle = top + BAR / 2
    if (!end || !canShow(axis, end.value)) {
      const text = end ? `${axis.format(end.value)}, off the scale` : 'not run'
      const side = scale.share(base) > 0.5 ? -1 : 1
      return [label([x(base) + side * GAP, middle + 2.4], text, NOTE, side < 0 ? 'end' : 'start')]
    }
    const box = { left: x(base), right: x(end.value), top, bottom: top + BAR }
    const mark = end.bound
      ? [arrowhead([x(end.value), middle], 'left', COLOURS.ink)]
      : whisker(
          [x(end.low), middle],
          [x(end.high), middle],
          COLOURS.ink,
          [end.low, end.high].map(scale.holds),
        )
    return [rectangle(box, { fill }), ...mark]
  }
  const rows = bars.flatMap(({ lower, higher }, row) => {
    const top = frame.top + row * pitch
    const middle = top + pitch / 2
    return [
      segment(left, top, frame.right, top, GRID),
      ...textBeside([left - 2 * GAP, middle], names[row], 'end'),
      ...drawEnd(lower, COLOURS.lower, middle - BAR),
      ...drawEnd(higher, COLOURS.higher, middle),
    ]
  })
  const shapes = [
    ...verticalGrid(frame, scale),
    ...rows,
    segment(left, frame.bottom, frame.right, frame.bottom, RULE),
    upright(base, BASE),
    ...(target ? [upright(target.value, levelPaint())] : []),
  ]
  const drawing = stacked([
    { height: frame.bottom, shapes },
    bottomAxis(axis, scale, frame, sheet),
    drawLegend(legend(tornado, ends), sheet),
  ])
  const hotspots = bars.map((bar, row) =>
    (['lower', 'higher'] as const).map((side, place) => {
      const top = frame.top + (row + 0.5) * pitch + (place - 1) * BAR
      const reach = [x(base), x(bar[side]?.value ?? base)]
      return {
        box: { left: Math.min(...reach), right: Math.max(...reach), top, bottom: top + BAR },
        tooltip: [`${bar.label}: ${tornado[`${side}Label`]}`, ...endDetails(axis, bar[side])],
      }
    }),
  )
  return { ...drawing, hotspots }
}

function endDetails({ title, format }: Axis, end: Mark | undefined): string[] {
  if (!end) return ['Not run']
  const interval = end.bound ? 'Upper bound' : `95 % interval: ${format(end.low)} to ${format(end.high)}`
  return [`${title}: ${formatMark(end, format)}`, interval]
}

function legend({ x, base, lowerLabel, higherLabel, target }: Tornado, ends: Mark[]): LegendEntry[] {
  const interval = {
    text: '95 % interval',
    sample: whisker([SAMPLE.left + 1, 0], [SAMPLE.right, 0], COLOURS.ink),
  }
  return [
    { text: lowerLabel, sample: [rectangle(SAMPLE, { fill: COLOURS.lower })] },
    { text: higherLabel, sample: [rectangle(SAMPLE, { fill: COLOURS.higher })] },
    { text: `As stated: ${x.format(base)}`, sample: [lineSample(BASE)] },
    ...(target ? [{ text: target.label, sample: [lineSample(levelPaint())] }] : []),
    ...(ends.some(({ low, high, bound }) => !bound && low < high) ? [interval] : []),
    ...(ends.some(({ bound }) => bound) ? [boundEntry('left')] : []),
  ]
}
