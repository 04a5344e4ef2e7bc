import {
  COLOURS,
  label,
  type Measure,
  rectangle,
  type TextStyle,
  TONES,
  WIDTH,
} from '@shared/present/drawing/shapes'
import { splitLines, wrap } from '@shared/present/drawing/wrap'
import type { Callout } from '../document/model'
import { keptTogether, type Strip } from './pages'

export const BODY: TextStyle = { size: 9.5, colour: COLOURS.ink }
export const SMALL: TextStyle = { size: 8.5, colour: COLOURS.muted }

const CODE: TextStyle = { size: 7.5, colour: COLOURS.ink, face: 'mono' }
const LEADING = 1.42
const INSET = 12

/** One line, with each piece of text at its own distance from the left. */
export function lineStrip(size: number, pieces: [left: number, text: string, style: TextStyle][]): Strip {
  const shapes = pieces
    .filter(([, text]) => text)
    .map(([left, text, style]) => label([left, 1.05 * size], text, style))
  return { height: LEADING * size, shapes }
}

/** No line is left alone at the top or the foot of a page. */
export function paragraph(
  text: string,
  style: TextStyle,
  measure: Measure,
  left = 0,
  right = WIDTH,
): Strip[] {
  const lines = wrap(text, right - left, style, measure)
  return keptTogether(
    lines.map((line) => lineStrip(style.size, [[left, line, style]])),
    2,
  )
}

/** A paragraph that hangs from a bullet or a number. */
export function hanging(
  mark: string,
  indent: number,
  text: string,
  style: TextStyle,
  measure: Measure,
): Strip[] {
  const [first, ...rest] = paragraph(text, style, measure, indent)
  const { shapes } = lineStrip(style.size, [[0, mark, { ...style, colour: COLOURS.accent }]])
  return [{ ...first, shapes: [...shapes, ...first.shapes] }, ...rest]
}

export function callout({ tone, label: heading, text }: Callout, measure: Measure): Strip[] {
  const { ink, tint } = TONES[tone]
  const lines = (words: string, style: TextStyle): Strip[] =>
    paragraph(words, style, measure, INSET + 2, WIDTH - INSET)
  const strips = [
    ...lines(heading, { size: 10.5, colour: ink, face: 'bold' }),
    ...lines(text, { ...BODY, size: 10.5 }),
  ]
  return keptTogether(shaded(strips, 8, tint, ink))
}

/** A line that is too long goes on below its own indentation, after an arrow in the margin. */
export function listing(text: string, measure: Measure): Strip[] {
  const strips = splitLines(text.trimEnd()).flatMap((source) => {
    const line = source.replaceAll('\t', '    ')
    const depth = measure(line.slice(0, line.length - line.trimStart().length), CODE)
    const left = INSET + Math.min(depth, WIDTH / 2)
    return wrap(line.trimStart(), WIDTH - INSET / 2 - left, CODE, measure).map((part, index) =>
      lineStrip(CODE.size, [
        [3, index > 0 ? '↪' : '', { ...CODE, colour: COLOURS.accent }],
        [left, part, CODE],
      ]),
    )
  })
  const [pad, ...rest] = shaded(strips, 5, COLOURS.shade)
  return keptTogether([pad, ...rest.map((strip) => ({ ...strip, reprise: pad }))], 5)
}

function shaded(strips: Strip[], padding: number, tint: string, edge?: string): Strip[] {
  const pad = { height: padding, shapes: [] }
  return [pad, ...strips, pad].map(({ height, shapes }) => {
    // The overlap keeps seams from showing between the strips.
    const box = { left: 0, top: 0, right: WIDTH, bottom: height + 0.8 }
    const bar = edge ? [rectangle({ ...box, right: 3 }, { fill: edge })] : []
    return { height, shapes: [rectangle({ ...box, left: edge ? 3 : 0 }, { fill: tint }), ...bar, ...shapes] }
  })
}
