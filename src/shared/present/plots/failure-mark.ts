import type { Probability } from '@shared/base/math/estimate'
import { formatProbability } from '@shared/base/numbers/format'
import { formatEstimate, formatInterval } from '@shared/base/numbers/format-estimate'
import type { TornadoEnd } from './tornado'

export const FAILURE_TITLE = 'Chance of failure'

/** Where a chance of failure is drawn: a bound at its upper end, never at zero. */
export function failureMark({ value, low, high, bound }: Probability): TornadoEnd {
  return bound === 'upper' ? { value: high, low, high, bound } : { value, low, high }
}

export function chancesTooltip({ failure, sdc }: Record<'failure' | 'sdc', Probability>): string[] {
  return [
    `${FAILURE_TITLE}: ${formatEstimate(failure, formatProbability)}`,
    `95 % interval: ${formatInterval(failure, formatProbability)}`,
    `Chance of SDC: ${formatEstimate(sdc, formatProbability)}`,
  ]
}
