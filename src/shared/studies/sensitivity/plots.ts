import { formatNumber } from '@shared/base/numbers/format'
import { FAILURE_TITLE, failureMark } from '@shared/present/plots/failure'
import type { Mark } from '@shared/present/plots/plot'
import type { Tornado } from '@shared/present/plots/tornado'
import type { StudyRun } from '@shared/results/run'
import { commonTarget } from '../present/targets'
import type { SensitivityResult } from './schema'

/** What one input does. An end that was not run is absent. */
export interface Swing {
  title: string
  lower?: StudyRun
  higher?: StudyRun
  /** The highest chance of failure among the base and both ends, over the lowest: as drawn, and at least and at most. */
  ratio: { value: number; low: number; high: number }
}

/** The inputs with at least one end run, the widest swing first. */
export function swingsOf({ inputs, runs }: SensitivityResult): Swing[] {
  const runAt = (index: number): StudyRun | undefined => runs.find((run) => run.index === index)
  return inputs
    .map(({ title, lower, higher }) => ({ title, lower: runAt(lower), higher: runAt(higher) }))
    .filter(({ lower, higher }) => lower ?? higher)
    .map((swing) => {
      const marks = [runAt(0), swing.lower, swing.higher].flatMap((run) =>
        run ? failureMark(run.failure) : [],
      )
      const ratio = (top: 'value' | 'low' | 'high', bottom: typeof top): number =>
        Math.max(
          1,
          Math.max(...marks.map((mark) => mark[top])) / Math.min(...marks.map((mark) => mark[bottom])) || 1,
        )
      return {
        ...swing,
        ratio: { value: ratio('value', 'value'), low: ratio('low', 'high'), high: ratio('high', 'low') },
      }
    })
    .sort((a, b) => b.ratio.value - a.ratio.value || 0)
}

export function sensitivityTornado(result: SensitivityResult, base: StudyRun): Tornado {
  const factor = formatNumber(result.factor)
  const endOf = (run?: StudyRun): Mark | undefined =>
    run && run.failure.high > 0 ? failureMark(run.failure) : undefined
  return {
    title: `${FAILURE_TITLE} as each input changes`,
    x: { title: FAILURE_TITLE, format: (value) => formatNumber(value), log: true },
    base: failureMark(base.failure).value,
    lowerLabel: `Input ÷ ${factor}`,
    higherLabel: `Input × ${factor}`,
    bars: swingsOf(result).map(({ title, lower, higher }) => ({
      label: title,
      lower: endOf(lower),
      higher: endOf(higher),
    })),
    target: commonTarget([base]),
  }
}
