import type { Probability } from '@shared/base/math/estimate'
import { madeUpResult } from './made-up-result'

const TARGET = 1e-3

/** A run with made-up figures, judged against a target of 10⁻³. */
export function madeUpRun(label: string, failure: Probability, cost = {}, changes = {}) {
  const verdict = failure.high <= TARGET ? 'met' : failure.low > TARGET ? 'missed' : 'undecided'
  return {
    ...madeUpResult({ failure, target: { failure: TARGET, verdict } }),
    label,
    settings: {},
    cost: { usableBits: 65536, storedBits: 73728, scrubBandwidth: 122.88, interleave: 1, ...cost },
    ...changes,
  }
}

/** The runs are numbered in order, unless they have an index. */
export function madeUpStudy(study, runs, changes = {}) {
  const scenarios =
    study.kind === 'compare'
      ? { designs: runs.map(({ label, scenario }) => ({ label, scenario })) }
      : { scenario: madeUpResult().scenario }
  return {
    format: 'scrubjay-study',
    version: 1,
    scrubjayVersion: '1.2.3',
    kind: study.kind,
    study: { ...study, ...scenarios },
    complete: true,
    runs: runs.map((run, index) => ({ index, ...run })),
    skipped: [],
    notes: [],
    elapsedSeconds: 1,
    ...changes,
  }
}
