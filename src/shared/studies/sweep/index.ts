import { valueAt } from '@shared/base/yaml/section'
import { validate } from '@shared/base/yaml/validate'
import type { StudyKind } from '../common/kind'
import { isCodeKey } from '../common/values'
import { planSweep } from './plan'
import { presentSweep } from './present'
import { savedSweep, sweepFile, type SweepResult } from './schema'

/** The causes of more points than this are left to the CSV and JSON reports. */
const MOST_POINTS_EXPLAINED = 12

export const kind: StudyKind<SweepResult> = {
  name: 'sweep',
  order: 2,
  saved: savedSweep,
  read(file) {
    const written = validate(file.document, sweepFile)
    const vary = written.vary.map(({ key, values }, index) => ({
      key,
      values: values.map((value) => file.value(['vary', index, 'values'], key, value)),
    }))
    return { ...written, vary, scenario: file.scenario([], written.scenario) }
  },
  mentions: (data) => ({
    codeLists: [valueAt(data, 'vary')].flat().map((variation) => {
      const key = valueAt(variation, 'key')
      return typeof key === 'string' && isCodeKey(key) && valueAt(variation, 'values')
    }),
  }),
  base: ({ scenario }) => scenario,
  plan: planSweep,
  present: presentSweep,
  report: {
    name: 'Trade study: sweep',
    method: 'Each point is one run. Nothing was computed between the points.',
    causes(runs) {
      if (runs.length <= MOST_POINTS_EXPLAINED) return { runs, heading: 'Point' }
      const seen = runs
        .filter(({ causes }) => causes.length > 0)
        .sort((a, b) => a.failure.high - b.failure.high)
      return {
        runs: seen.filter((_, place) => place === 0 || place === seen.length - 1),
        heading: 'Point',
        note: 'These are the least and the most likely to fail, of the points where failures were seen. The CSV report has the causes of every point.',
      }
    },
  },
}
