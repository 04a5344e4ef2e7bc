import { type Attributes, element, type Markup } from './markup'
import type { Drawing, Measure, Position, Shape } from './shapes'

/** Widths in ems, a little above those of Arial and Helvetica, which the style sheet asks for. */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ .,:;/!|'fijltI]/, 0.29],
  [/[()[\]r⁰¹²³⁴-⁹⁻-]/, 0.4],
  [/[mwжмфшщыюω]/, 0.85],
  [/[\d×−<>=+\p{Ll}]/u, 0.58],
  [/[A-LN-VX-Z]/, 0.76],
]

/** The reader's font is not at hand to measure. */
export const estimateWidth: Measure = (text, { size }) =>
  size * [...text].reduce((sum, one) => sum + (WIDTHS.find(([kind]) => kind.test(one))?.[1] ?? 1), 0)

export function writeSvg({ height, shapes }: Drawing, width: number, attributes: Attributes): Markup {
  const viewBox = `0 0 ${width} ${Math.ceil(height)}`
  return element('svg', { viewBox, ...attributes }, shapes.map(writeShape))
}

function writeShape(shape: Shape): Markup {
  if (shape.kind === 'label') {
    const transform = `translate(${coordinates([shape.at])})${shape.upwards ? ' rotate(-90)' : ''}`
    const style = { 'font-size': shape.size, fill: shape.colour, 'text-anchor': shape.anchor }
    return element('text', { transform, ...style }, shape.text)
  }
  return element(shape.fill ? 'polygon' : 'polyline', {
    points: coordinates(shape.points),
    fill: shape.fill ?? 'none',
    'fill-opacity': shape.opacity,
    stroke: shape.stroke,
    'stroke-width': shape.width,
    'stroke-dasharray': shape.dash?.join(' '),
  })
}

function coordinates(points: Position[]): string {
  return points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ')
}
