import { expect, it } from 'vitest'
import { reliabilityPlot } from '@shared/present/plots/reliability'

const plot = (failure) => reliabilityPlot({ durationHours: 5 * 8766, curve: [{ hours: 5 * 8766, failure }] })

it('labels the axes in R and in the unit of the mission', () => {
  const {
    x,
    y,
    series: [{ points }],
  } = plot({ value: 0.002, low: 0.001, high: 0.003 })
  expect([x.title, x.max, points[0].x]).toEqual(['Mission time (years)', 5, 5])
  expect([0, -0.0025, -1].map(y.format)).toEqual(['1', '0.9975', '0'])
})

it('keeps the digits of an R that a double would round to 1', () => {
  const {
    y,
    series: [{ points }],
  } = plot({ value: 2e-18, low: 1e-18, high: 3e-18 })
  expect([points[0].low, points[0].y, points[0].high].map(y.format)).toEqual([
    '1 − 3.0 × 10⁻¹⁸',
    '1 − 2.0 × 10⁻¹⁸',
    '1 − 1.0 × 10⁻¹⁸',
  ])
})

it('shows a bound when nothing failed', () => {
  const [point] = plot({ value: 0, low: 0, high: 3e-5, bound: 'upper' }).series[0].points
  expect(point.high - point.low).toBe(3e-5)
  expect(point.tooltip[1]).toContain('< 3.0 × 10⁻⁵')
})
