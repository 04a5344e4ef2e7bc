import { formatDuration } from '@shared/base/numbers/format'
import { time } from '@shared/base/units/time'
import { plainNumber } from '@shared/base/units/unitless'
import { help, quantity } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import type { Mechanism } from '../mechanism'
import { formatGiven, given } from '../rows'

declare module '../part' {
  interface Part {
    /** A cell's barrier has broken by time t with probability 1 − exp(−(t / life)^shape), and then reads 0. */
    breakdown?: { life: number; shape: number }
  }
}

const breakdown = section({
  life: quantity(time, { min: LIMITS.shortestTime, max: LIMITS.longestLife }).meta(
    help('Life', 'The time by which 63 % of cells have broken.', '1e4 years'),
  ),
  shape: quantity(plainNumber, { min: 0.1, max: 20 }).meta(
    help('Shape', 'The Weibull shape. Above 1, cells wear out.', '1.5'),
  ),
})

export const mechanism: Mechanism = {
  order: 40,
  keys: {
    breakdown: breakdown
      .optional()
      .meta(help('Barrier breakdown', 'Cells break by a Weibull law, and then read 0.')),
  },
  statedBy: ['breakdown'],
  field: 'breakdown',
  scrubCanHarm: false,
  rows: ({ breakdown }) => [
    [
      'Barrier breakdown',
      breakdown &&
        `Weibull, with a life of ${formatDuration(breakdown.life, given)} and shape ${formatGiven(breakdown.shape)}`,
    ],
  ],
  assumptions: () => [
    'Barriers break independently, by a Weibull law in time that does not depend on the number of writes. A broken cell reads 0 for good.',
  ],
  inputs: () => [{ key: 'breakdown.life', title: 'Breakdown life' }],
}
