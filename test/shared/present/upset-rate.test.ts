import { expect, it } from 'vitest'
import { upsetRatePlots } from '@shared/present/plots/upset-rate'

const plots = (environment) =>
  upsetRatePlots({ mission: { duration: 100 }, part: { upsetRate: 1 / 24 }, environment })
const steps = ({ points }) => points.flatMap(({ x, y }) => [x, Number(y.toPrecision(9))])

it('multiplies phases and events', () => {
  const [plot, ...others] = plots({
    phases: [{ name: 'transfer', duration: 40, factor: 3 }],
    events: [{ name: 'flare', start: 30, duration: 20, factor: 100 }],
  })
  expect(steps(plot.series[0])).toEqual([0, 3, 30, 300, 40, 100, 50, 1, 100, 1])
  expect([plot.y.log, others]).toEqual([true, []])
})

it('gives a short cycle its own plot, and the mission its mean and peak', () => {
  const [mission, cycle] = plots({
    cycle: [
      { name: 'quiet', duration: 0.75, factor: 1 },
      { name: 'anomaly', duration: 0.25, factor: 17 },
    ],
  })
  expect(mission.series.map((series) => steps(series)[1])).toEqual([5, 17])
  expect(steps(cycle.series[0])).toEqual([0, 1, 0.75, 17, 1, 17])
})
