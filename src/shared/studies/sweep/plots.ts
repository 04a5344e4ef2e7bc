import { formatNumber, formatProbability } from '@shared/base/numbers/format'
import { chancesTooltip, FAILURE_TITLE, failureMark } from '@shared/present/plots/failure'
import type { HeatMap } from '@shared/present/plots/heat-map'
import type { Plot, PlotPoint } from '@shared/present/plots/plot'
import { formatTargets } from '@shared/present/wording/result'
import type { StudyRun } from '@shared/results/run'
import { commonTarget } from '../present/targets'
import { labelled, sweepAxis } from './axis'
import type { SweepResult, Variation } from './schema'

interface Curve {
  /** Of the other key. */
  values: string[]
  points: PlotPoint[]
}

/** The chance of failure against one key, with a curve for each value of the other. */
export function sweepPlot({ study, runs }: SweepResult): Plot {
  const vary = study.vary.map(labelled)
  const across = keyAcross(vary)
  const { axis, places } = sweepAxis(vary[across])
  const other: Variation | undefined = vary[1 - across]
  const pointOf = (run: StudyRun): PlotPoint => {
    const { value, low, high, bound } = failureMark(run.failure)
    return {
      x: places[placesOf(run, vary)[across]],
      y: value,
      ...(bound ? { bound } : { low, high }),
      tooltip: [run.label, ...chancesTooltip(run)],
    }
  }
  const curves = (other?.values ?? ['']).map((value, place) => ({
    values: [value],
    points: runs
      .filter((run) => !other || placesOf(run, vary)[1 - across] === place)
      .map(pointOf)
      .sort((a, b) => a.x - b.x),
  }))
  const target = commonTarget(runs)
  const heights = [...runs.map(({ failure }) => failureMark(failure).value), target?.value ?? 0].filter(
    Boolean,
  )
  return {
    title: `${FAILURE_TITLE} against ${vary[across].key}`,
    x: axis,
    // The margin keeps the noise of a level curve from looking like a trend.
    y: {
      title: FAILURE_TITLE,
      format: (value) => formatNumber(value),
      log: true,
      min: Math.min(1, ...heights) / 3,
      max: Math.min(1, 3 * Math.max(0, ...heights)) || 1,
    },
    series: distinctCurves(curves).map(({ values, points }) => ({
      label: other ? `${other.key}: ${values.join(' and ')}` : FAILURE_TITLE,
      style: axis.categories ? 'points' : 'line',
      points,
    })),
    levels: target && [{ y: target.value, label: target.label }],
  }
}

/** Curves that are the same would hide one another, so they become one. An empty one is left out. */
function distinctCurves(curves: Curve[]): Curve[] {
  const byShape = new Map<string, Curve>()
  for (const { values, points } of curves.filter(({ points }) => points.length > 0)) {
    const shape = JSON.stringify(points.map(({ x, y, bound }) => [x, y, bound]))
    const same = byShape.get(shape)
    if (same) same.values.push(...values)
    else byShape.set(shape, { values: [...values], points })
  }
  return [...byShape.values()]
}

/** For a sweep of two keys. */
export function sweepHeatMap({ study, runs }: SweepResult): HeatMap {
  const vary = study.vary.map(labelled)
  const across = keyAcross(vary)
  const [x, y] = [vary[across], vary[1 - across]]
  return {
    title: `${FAILURE_TITLE} by ${x.key} and ${y.key}`,
    x: { title: x.key, categories: x.values },
    y: { title: y.key, categories: y.values },
    valueTitle: FAILURE_TITLE,
    format: formatProbability,
    cells: runs.map((run) => ({
      x: placesOf(run, vary)[across],
      y: placesOf(run, vary)[1 - across],
      ...failureMark(run.failure),
      verdict: run.target?.verdict,
    })),
    target: outlinedTarget(runs),
  }
}

/** The outline follows the joint verdict, so its label names the SDC target too. */
function outlinedTarget(runs: StudyRun[]): HeatMap['target'] {
  const stated = runs.flatMap(({ target }) => target ?? [])
  if (stated.every(({ sdc }) => sdc === undefined)) return commonTarget(runs)
  const [label, ...others] = new Set(stated.map(formatTargets))
  return {
    value: commonTarget(runs)?.value,
    label: others.length > 0 ? 'Stated targets' : `Target, ${label}`,
  }
}

/** Which key runs from left to right: one of numbers before one of names, then the one with more values. */
export function keyAcross(vary: Variation[]): number {
  if (vary.length < 2) return 0
  const [first, second] = vary.map((variation) => !sweepAxis(variation).axis.categories)
  if (first !== second) return first ? 0 : 1
  return vary[1].values.length > vary[0].values.length ? 1 : 0
}

/** Which value of each key a run has. */
export function placesOf({ index }: StudyRun, [, second]: Variation[]): number[] {
  return second ? [Math.floor(index / second.values.length), index % second.values.length] : [index]
}
