import { describe, expect, test } from 'vitest'
import { type Box, COLOURS, type Label, type Path, WIDTH } from '@shared/present/drawing/shapes'
import { estimateWidth } from '@shared/present/drawing/svg'
import type { Figure } from '@shared/present/exhibits/presentation'
import { drawFigure } from '@shared/present/figures/figure'
import { reliabilityPlot } from '@shared/present/plots/reliability'
import { axis, FIGURES, heatMap, line, plot, tornado } from '../../support/made-up-figures'
import { madeUpResult, noneSeen, within10Percent } from '../../support/made-up-result'

function draw(figure: Figure, width = WIDTH) {
  const { shapes, height, hotspots } = drawFigure(figure, { width, measure: estimateWidth })
  const labels = shapes.filter((shape): shape is Label => shape.kind === 'label')
  const paths = shapes.filter((shape): shape is Path => shape.kind === 'path')
  const place = (text: string) => labels.find((label) => label.text === text)!.at
  // The middle of a digit lies 0.35 em above its baseline.
  const level = (text: string) => place(text)[1] - 0.35 * 8
  return { height, hotspots, labels, paths, place, level, texts: labels.map(({ text }) => text) }
}

function boxOf(label: Label): Box {
  const [[x, y], width] = [label.at, estimateWidth(label.text, label)]
  const before = width * { start: 0, middle: 0.5, end: 1 }[label.anchor ?? 'start']
  const [ascent, descent] = [0.8 * label.size, 0.2 * label.size]
  return label.upwards
    ? { left: x - ascent, right: x + descent, top: y + before - width, bottom: y + before }
    : { left: x - before, right: x - before + width, top: y - ascent, bottom: y + descent }
}

const reliability = (failure) => ({ kind: 'plot', plot: reliabilityPlot(madeUpResult({ failure })) }) as const
const curveOf = (paths: Path[]) => paths.find(({ width }) => width === 1.3)!.points
const log = { y: axis('Failure', { log: true }) }

test.each(
  Object.entries({
    ...FIGURES,
    likely: reliability(within10Percent(0.9)),
    rare: reliability(within10Percent(1e-18)),
    unseen: reliability(noneSeen(3.7e-5)),
    impossible: reliability({ value: 0, low: 0, high: 0 }),
  }),
)('in the figure "%s", nothing is cut off and no labels collide', (_name, figure) => {
  const { labels, paths, height } = draw(figure)
  const boxes = labels.map((label) => ({ text: label.text, ...boxOf(label) }))
  const corners = boxes.flatMap(({ left, top, right, bottom }) => [
    [left, top],
    [right, bottom],
  ])
  const points = [...corners, ...paths.flatMap((path) => path.points)]
  expect(points.filter(([x, y]) => !(x > -0.01 && x < WIDTH + 0.01 && y >= 0 && y <= height))).toEqual([])
  const collides = (a: Box, b: Box) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
  expect(boxes.filter((a) => boxes.some((b) => collides(a, b)))).toEqual([])
})

describe('a plot', () => {
  test('puts a value level with its tick, and a geometric mean halfway on a log axis', () => {
    const { paths, level } = draw(plot('', { ...log, series: [line('', [1e-300, 10 ** -298.5, 1e-297])] }))
    const [[, first], [, middle], [, last]] = curveOf(paths)
    expect(first).toBeCloseTo(level('10⁻³⁰⁰'))
    expect(last).toBeCloseTo(level('10⁻²⁹⁷'))
    expect(middle).toBeCloseTo((first + last) / 2)
  })

  test('has no tick that its format would round', () => {
    const { paths, level, texts } = draw(plot('', { series: [line('', [1.21e-3, 1.25e-3])] }))
    expect(texts.filter((text) => text.includes('×'))).toEqual(['1.2 × 10⁻³', '1.3 × 10⁻³'])
    expect(curveOf(paths)[1][1]).toBeCloseTo((level('1.2 × 10⁻³') + level('1.3 × 10⁻³')) / 2)
  })

  test('widens a stated range for a value or a level beyond it', () => {
    const y = axis('', { min: 0, max: 10 })
    const { paths, level } = draw(
      plot('', { y, series: [line('', [5, 40])], levels: [{ y: 60, label: '' }] }),
    )
    expect(curveOf(paths)[1][1]).toBeCloseTo(level('40'))
    expect(paths.find(({ stroke }) => stroke === COLOURS.target)!.points[0][1]).toBeCloseTo(level('60'))
  })

  test('stacks bars, and reads a series on the right against its own axis', () => {
    const bars = [30, 50].map((y) => line('', [y], { style: 'bars', tone: 'due' }))
    const series = [...bars, line('Power', [0.2, 0.6], { onRight: true })]
    const { paths, level, texts } = draw(
      plot('', { x: axis('', { categories: ['a', 'b'] }), right: axis(''), series }),
    )
    const [[, top], , [, bottom]] = paths.filter(({ fill }) => fill === '#d11f2f')[1].points
    expect(top).toBeCloseTo(level('80'))
    expect(bottom).toBeCloseTo(level('30'))
    expect(curveOf(paths)[1][1]).toBeCloseTo(level('0.6'))
    expect(texts).toContain('Power (right axis)')
  })

  test.each([
    ['upper', 1],
    ['lower', -1],
  ] as const)('points the arrowhead of an %s bound at the true value', (bound, downwards) => {
    const { paths } = draw(
      plot('', { series: [{ label: '', style: 'points', points: [{ x: 1, y: 1, bound }] }] }),
    )
    const [[, tip], [, back]] = paths.find(({ points }) => points.length === 3)!.points
    expect(Math.sign(tip - back)).toBe(downwards)
  })

  test('leaves open an interval that reaches zero on a log axis', () => {
    const strokes = (low: number) => {
      const points = [{ x: 1, y: 0.5, low, high: 1 }]
      const { paths } = draw(
        plot('', { ...log, series: [{ label: '', style: 'points', tone: 'due', points }] }),
      )
      return paths.filter(({ stroke }) => stroke === '#d11f2f').length
    }
    expect([strokes(0.2), strokes(0)]).toEqual([3, 2])
  })

  test('says when one series hides another', () => {
    const { texts } = draw(plot('', { series: [line('A', [1, 2]), line('B', [1, 2]), line('C', [1, 3])] }))
    expect(texts).toEqual(expect.arrayContaining(['A (drawn under B)', 'B', 'C']))
  })

  test('says what it could not draw', () => {
    expect(draw(FIGURES.empty).texts).toEqual(
      expect.arrayContaining(['No values to draw', 'Nothing (zero, not drawn)']),
    )
  })
})

describe('a heat map', () => {
  test('marks bounds, undecided cells and gaps', () => {
    expect(draw(FIGURES.smallMap).texts).toEqual(
      expect.arrayContaining(['< 1.0 × 10⁻⁶', '1.0 × 10⁻⁴ ?', '4.0 × 10⁻⁵', 'Not run']),
    )
  })

  test('draws the target around the cells that meet it, without the undecided ones', () => {
    // The cells with x + y < 5 form a staircase of five steps, which has 4 × 5 outer edges. The key adds one mark.
    const edges = draw(heatMap(7, 6)).paths.filter(({ width, fill }) => width === 1.8 && !fill)
    expect(edges).toHaveLength(20 + 1)
  })
})

test("a tornado's bars run from the base to each end", () => {
  const end = (value: number) => ({ value, low: value, high: value })
  const { paths, place, texts } = draw(
    tornado({ bars: [{ label: 'Rate', lower: end(1e-6), higher: end(0.1) }, { label: 'Gone' }] }),
  )
  const [lower, higher] = paths.filter(({ fill }) => fill).map(({ points }) => [points[0][0], points[1][0]])
  expect(lower).toEqual([place('10⁻³')[0], place('10⁻⁶')[0]])
  expect(higher).toEqual([place('10⁻³')[0], place('0.1')[0]])
  expect(texts).toContain('not run')
})

test.each([320, 900])('at a width of %i, a hotspot lies on its own bar', (width) => {
  const lower = { value: 1e-6, low: 0, high: 1e-6, bound: 'upper' } as const
  const { paths, hotspots } = draw(tornado({ bars: [{ label: 'Rate', lower }] }), width)
  const [[{ box, tooltip }, absent]] = hotspots!
  const [start, , end] = paths.find(({ fill }) => fill === COLOURS.lower)!.points
  expect([...start, ...end]).toEqual([box.right, box.top, box.left, box.bottom])
  expect(tooltip.slice(1)).toEqual([expect.stringContaining('< 1.0 × 10⁻⁶'), 'Upper bound'])
  expect(absent.tooltip[1]).toBe('Not run')
  expect(Math.max(...paths.flatMap(({ points }) => points.map(([x]) => x)))).toBeLessThanOrEqual(width)
})
