import type { Probability } from '@shared/base/math/estimate'
import type { RunResult } from '@shared/results/schema'

const TEXT = `version: 1
name: Payload
mission: {duration: 5 years}
memory: {technology: sram, words: 1024}
code: hsiao:k=64
scrub: {period: 10 min}
part: {upsetRate: 1e-6 /bit/day}
`

export const within10Percent = (value: number) => ({ value, low: 0.9 * value, high: 1.1 * value })
export const noneSeen = (high: number): Probability => ({ value: 0, low: 0, high, bound: 'upper' })

/** A result with made-up figures, for testing how results are shown. */
export function madeUpResult(changes: Partial<RunResult> = {}): RunResult {
  const failure = changes.failure ?? within10Percent(0.0016)
  const durationHours = 5 * 8766
  const curve = [0, 0.5, 1].map((share) => ({
    hours: share * durationHours,
    failure: {
      ...failure,
      value: share * failure.value,
      low: share * failure.low,
      high: share * failure.high,
    },
  }))
  return {
    format: 'scrubjay-result',
    version: 1,
    scrubjayVersion: '1.2.3',
    name: 'Payload',
    scenario: { text: TEXT, fileName: 'payload.yaml' },
    engine: 'direct',
    seed: 7,
    precision: 0.1,
    missions: 100_000,
    stoppedBy: 'precision',
    durationHours,
    code: { spec: 'hsiao:k=64', n: 72, k: 64 },
    words: 1024,
    failure,
    due: failure,
    sdc: noneSeen(3.7e-5),
    mttfHours: { value: 12 * 8766, low: 12 * 8766, high: null, bound: 'lower' },
    fit: within10Percent(40),
    curve,
    correctedPerDay: within10Percent(0.07),
    engineReason: 'The direct engine was asked for.',
    textbook: [],
    causes: [],
    phases: [],
    notes: [],
    elapsedSeconds: 1,
    ...changes,
  }
}
