import {
  type Box,
  COLOURS,
  type Drawing,
  greatest,
  label,
  type Label,
  type Position,
  segment,
  type Shape,
  type Sheet,
  type TextStyle,
} from '../drawing/shapes'
import { splitWords, wrap, wrapAtMost } from '../drawing/wrap'
import type { Scale, Tick } from './scale'

export const TEXT: TextStyle = { size: 8, colour: COLOURS.ink }
export const LINE = 10
/** From the middle of a line of text down to its baseline. */
export const TO_BASELINE = 2.8
export const GAP = 5
/** Holds half of the last label of a horizontal axis. */
export const END_MARGIN = 30
export const GRID = { stroke: COLOURS.grid, width: 0.5 }
export const RULE = { stroke: COLOURS.rule, width: 0.7 }

const TITLE: TextStyle = { size: 8, colour: COLOURS.muted }
const LONGEST_LABEL = 130

export function xAt({ left, right }: Box, share: number): number {
  return left + share * (right - left)
}

export function yAt({ top, bottom }: Box, share: number): number {
  return bottom - share * (bottom - top)
}

/** Lines of text whose middle is level with `y`. */
export function textBeside([x, y]: Position, lines: string[], anchor: Label['anchor']): Label[] {
  const first = y + TO_BASELINE - ((lines.length - 1) * LINE) / 2
  return lines.map((line, index) => label([x, first + index * LINE], line, TEXT, anchor))
}

export function verticalGrid(frame: Box, { ticks }: Scale): Shape[] {
  return ticks.map(({ share }) =>
    segment(xAt(frame, share), frame.top, xAt(frame, share), frame.bottom, GRID),
  )
}

/** The labels and title of a vertical axis, which take `width` at one side of the figure. */
export function sideAxis(
  side: 'left' | 'right',
  title: string,
  ticks: Tick[],
  { top, bottom }: Pick<Box, 'top' | 'bottom'>,
  sheet: Sheet,
): { width: number; shapes: Shape[] } {
  const height = bottom - top
  const titles = wrapAtMost(3, title, height, TITLE, sheet.measure)
  const { kept, lines } = thinOut(ticks, height, sheet)
  const width =
    titles.length * LINE + 2 * GAP + greatest(lines.flat().map((line) => sheet.measure(line, TEXT)))
  const [titleX, labelX] =
    side === 'left' ? [0, width - GAP] : [sheet.width - titles.length * LINE, sheet.width - width + GAP]
  const shapes = [
    ...titles.map((line, index) => ({
      ...label([titleX + TITLE.size + index * LINE, top + height / 2], line, TITLE, 'middle'),
      upwards: true,
    })),
    ...kept.flatMap(({ share }, index) =>
      textBeside([labelX, bottom - share * height], lines[index], side === 'left' ? 'end' : 'start'),
    ),
  ]
  return { width, shapes }
}

/** The labels and title that go below a frame. Names that are too wide for their places are turned upwards. */
export function bottomAxis(
  axis: { title: string; categories?: string[] },
  { ticks }: Scale,
  frame: Box,
  sheet: Sheet,
): Drawing {
  const width = frame.right - frame.left
  const room = axis.categories ? width / ticks.length - GAP : Infinity
  const lines = ticks.map(({ text }) => wrap(text, room, TEXT, sheet.measure))
  const fits = ticks.every(
    ({ text }, index) =>
      lines[index].length <= 4 && splitWords(text).every((word) => sheet.measure(word.trim(), TEXT) <= room),
  )
  const labels = fits ? levelLabels(ticks, lines, frame, sheet) : turnedLabels(ticks, frame, sheet)
  const titles = wrap(axis.title, width, TITLE, sheet.measure).map((line, index) =>
    label([xAt(frame, 0.5), labels.height + 3 + (index + 1) * LINE], line, TITLE, 'middle'),
  )
  return { height: labels.height + titles.length * LINE + 8, shapes: [...labels.shapes, ...titles] }
}

function levelLabels(ticks: Tick[], lines: string[][], frame: Box, sheet: Sheet): Drawing {
  const shapes = ticks.flatMap(({ share }, index) =>
    lines[index].map((line, row) => {
      const half = sheet.measure(line, TEXT) / 2
      const x = Math.max(half, Math.min(sheet.width - half, xAt(frame, share)))
      return label([x, 3 + (row + 1) * LINE], line, TEXT, 'middle')
    }),
  )
  return { height: 3 + LINE * greatest(lines.map(({ length }) => length)), shapes }
}

function turnedLabels(ticks: Tick[], frame: Box, sheet: Sheet): Drawing {
  const { kept, lines } = thinOut(ticks, frame.right - frame.left, sheet)
  const shapes = kept.flatMap(({ share }, index) =>
    textBeside([GAP, xAt(frame, share)], lines[index], 'end').map(
      ({ at: [down, across], ...rest }): Label => ({ ...rest, at: [across, down], upwards: true }),
    ),
  )
  return { height: GAP + greatest(lines.flat().map((line) => sheet.measure(line, TEXT))), shapes }
}

/** For labels that stand across their axis: as many as there is room for, each in the lines that it may take. */
function thinOut(ticks: Tick[], length: number, sheet: Sheet): { kept: Tick[]; lines: string[][] } {
  const pitch = ticks.length > 1 ? length * (ticks[1].share - ticks[0].share) : length
  const stride = Math.ceil(LINE / pitch)
  const kept = ticks.filter((_, index) => index % stride === 0)
  const most = Math.max(1, Math.floor(pitch / LINE))
  return { kept, lines: kept.map(({ text }) => wrapAtMost(most, text, LONGEST_LABEL, TEXT, sheet.measure)) }
}
