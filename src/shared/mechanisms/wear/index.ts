import { formatCount } from '@shared/base/numbers/format'
import { plainNumber } from '@shared/base/units/unitless'
import { help, quantity } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { refuseGiven, section } from '@shared/base/yaml/section'
import { type Mechanism, statesAny } from '../mechanism'
import { formatGiven } from '../rows'

declare module '../part' {
  interface Part {
    /**
     * Multiplies `writeErrorRate` and `retentionRate` by (1 + c / scale)^exponent after c program-erase cycles.
     * The count starts at `cycles`, and grows with the mean number of scrubs and writes of a word.
     */
    wear?: { cycles: number; scale: number; exponent: number }
  }
}

const wear = section({
  cycles: quantity(plainNumber, { min: 0, max: LIMITS.repeats })
    .prefault(0)
    .meta(help('Cycles', 'Program-erase cycles before the mission. 0 by default.', '1000')),
  scale: quantity(plainNumber, { min: 1, max: 1e18 }).meta(
    help('Scale', 'The cycles after which errors are 2^exponent times as frequent.', '3000'),
  ),
  exponent: quantity(plainNumber, { min: 0, max: 10 }).meta(
    help('Exponent', 'How steeply errors grow with wear.', '2'),
  ),
})

export const mechanism: Mechanism = {
  order: 80,
  keys: {
    wear: wear
      .optional()
      .meta(help('Wear', 'Multiplies write errors and retention flips by (1 + cycles / scale)^exponent.')),
  },
  statedBy: [],
  rules: [
    {
      reads: [],
      problem: (part) =>
        !statesAny(part, ['writeErrorRate', 'retentionRate', 'thermalStability']) &&
        refuseGiven(
          part,
          ['wear'],
          'Wear has nothing to multiply. Expected "writeErrorRate" or "retentionRate" too.',
        ),
    },
  ],
  field: 'wear',
  // A scrub's write wears the cells.
  scrubCanHarm: true,
  rows: ({ wear }) => [
    [
      'Wear',
      wear &&
        `Retention flips and write errors grow by (1 + cycles / ${formatGiven(wear.scale)})^${wear.exponent}, ` +
          `from ${formatCount(wear.cycles)} cycles`,
    ],
  ],
  assumptions: () => ['Wear is even: every word ages by the mean number of scrubs and writes of a word.'],
  inputs: () => [{ key: 'wear.cycles', title: 'Wear at the start' }],
}
