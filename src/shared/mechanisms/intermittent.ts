import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { count } from '@shared/base/units/unitless'
import { cellRate, expecting, help, list, positiveTime, quantity, scalar } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import type { Intermittent } from './part'

const SPAN = 'a bit or a range of bits, such as 5 or 0..3'

const span = scalar(SPAN, (written) => {
  const match = /^(\d{1,9})(?: ?(?:\.\.|[-–]) ?(\d{1,9}))?$/.exec(written)
  if (!match) throw new InputError(`Expected ${SPAN}, or a list such as [0..3, 8].`)
  const ends = [Number(match[1]), Number(match[2] ?? match[1])]
  return { first: Math.min(...ends), last: Math.max(...ends) }
})

export const intermittent = section({
  bits: z
    .union(
      [span.transform((only) => [only]), list(span, 'bits and ranges', LIMITS.bitRanges)],
      expecting(`${SPAN}, or a list of them`),
    )
    .optional()
    .meta(
      help(
        'Bits',
        'The codeword bits that suffer, counted from 0: a range, or a list of bits and ranges. All by default.',
        '0..3',
      ),
    ),
  rate: cellRate.meta(help('Rate', 'How often an episode starts at a cell of those bits.', '1e-6 /bit/day')),
  duration: positiveTime.meta(help('Duration', 'How long an episode lasts.', '1 s')),
  burst: quantity(count, { min: 1, max: LIMITS.clusterSide })
    .prefault(1)
    .meta(
      help(
        'Burst',
        'How many consecutive bits an episode takes, as far as they are among those bits. 1 by default.',
        '2',
      ),
    ),
})
  .optional()
  .meta(help('Intermittent cells', 'Episodes during which a cell reads wrong, whatever is written.'))

export function completeIntermittent(
  { bits, ...keys }: NonNullable<z.output<typeof intermittent>>,
  n: number,
): Intermittent {
  return {
    bits: range(n).filter((bit) => bits?.some(({ first, last }) => first <= bit && bit <= last) ?? true),
    ...keys,
  }
}
