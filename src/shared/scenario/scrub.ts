import { z } from 'zod'
import { time } from '@shared/base/units/time'
import { choice, expecting, help, list, positiveTime, quantity, stated, text } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { refuseGiven, section } from '@shared/base/yaml/section'
import type { Scrub } from './scenario'

/** One time written in two units may differ in its last digit. */
export const ROUNDING = 1 + 1e-12

const otherPeriod = section({
  phase: text(LIMITS.nameLength).meta(
    help('Phase', 'The name of a phase, a cycle step or an event.', 'anomaly'),
  ),
  period: positiveTime.meta(help('Period', 'The period while that lasts.', '10 s')),
})

const scrubbing = section(
  {
    period: positiveTime.meta(help('Period', 'The time from one scrub of a word to the next.', '10 min')),
    pass: quantity(time, { min: 0 })
      .optional()
      .meta(
        help(
          'Pass',
          'How long one sweep over all words takes. The period by default; "0 s" scrubs all at once.',
          '0 s',
        ),
      ),
    order: choice('sweep', 'random')
      .optional()
      .meta(
        help('Order', 'By address, the default, or at random, each word once a period on average.', 'random'),
      ),
    writeBack: choice('always', 'corrected')
      .optional()
      .meta(
        help(
          'Write back',
          'Whether a scrub rewrites every word, the default, or only one that it corrected. Each write can bring write errors.',
          'corrected',
        ),
      ),
    during: list(otherPeriod, 'phases, each with a period', LIMITS.phases)
      .optional()
      .meta(help('During', 'Other periods for named parts of the mission. The shortest that applies holds.')),
  },
  [
    {
      reads: ['order'],
      problem: (keys) =>
        keys.order === 'random' &&
        refuseGiven(keys, ['pass'], 'Random scrubbing makes no passes. Leave this key out.'),
    },
    {
      reads: ['period', 'pass'],
      blames: 'pass',
      problem: ({ period, pass = period }) =>
        pass > period * ROUNDING && 'A pass must end before the next starts. Expected at most the period.',
    },
  ],
)

export const scrub = z
  .union(
    [scrubbing, choice('none')],
    expecting('"scrub: {period: 10 min}", say, or "scrub: none" for no scrubbing'),
  )
  .nonoptional()
  .meta(help('Scrubbing', 'How the memory is scrubbed, or "none".'))

export function completeScrub({
  period,
  pass = period,
  order,
  during,
  writeBack,
}: z.output<typeof scrubbing>): Scrub {
  return stated({ period, pass: Math.min(pass, period), order, during, writeBack })
}
