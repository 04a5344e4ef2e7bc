import {
  type Box,
  COLOURS,
  type Drawing,
  greatest,
  label,
  moved,
  type Paint,
  segment,
  type Shape,
  type Sheet,
} from '../drawing/shapes'
import { wrap } from '../drawing/wrap'
import { GAP, LINE, TEXT, TO_BASELINE } from './axes'
import { arrowhead, type Direction } from './marks'

/** `sample` is drawn within `SAMPLE`. */
export interface LegendEntry {
  text: string
  sample: Shape[]
}

export const SAMPLE: Box = { left: 0, top: -4, right: 20, bottom: 4 }
export const SAMPLE_MIDDLE = SAMPLE.right / 2

const INDENT = SAMPLE.right + GAP
const BETWEEN = 14

export function lineSample(paint: Paint): Shape {
  return segment(SAMPLE.left, 0, SAMPLE.right, 0, paint)
}

export function boundEntry(towards: Direction): LegendEntry {
  const text =
    towards === 'up' ? 'Lower bound: the true value is higher' : 'Upper bound: the true value is lower'
  return { text, sample: [arrowhead([SAMPLE_MIDDLE, 0], towards, COLOURS.ink)] }
}

/** On one line if that holds it, and otherwise in as many columns as fit. */
export function drawLegend(entries: LegendEntry[], sheet: Sheet): Drawing {
  const lines = entries.map(({ text }) => wrap(text, sheet.width - INDENT, TEXT, sheet.measure))
  const widths = lines.map((own) => INDENT + greatest(own.map((line) => sheet.measure(line, TEXT))) + BETWEEN)
  const isOneLine = widths.reduce((sum, width) => sum + width, 0) <= sheet.width + BETWEEN
  const column = (sheet.width + BETWEEN) / 4
  let [x, top, bottom] = [0, 0, 0]
  const shapes = entries.flatMap(({ sample }, index) => {
    if (x > 0 && x + widths[index] > sheet.width + BETWEEN) [x, top] = [0, bottom]
    const [left, middle] = [x, top + 2 + LINE / 2]
    x += isOneLine ? widths[index] : column * Math.ceil(widths[index] / column)
    bottom = Math.max(bottom, top + lines[index].length * LINE + 2)
    const text = lines[index].map((line, row) => label([INDENT, TO_BASELINE + row * LINE], line, TEXT))
    return moved([...sample, ...text], left, middle)
  })
  return { height: bottom + 2, shapes }
}
