import { z } from 'zod'
import { type Normal, shareBetween } from '@shared/base/math/normal'
import { formatProbability } from '@shared/base/numbers/format'
import { resistance } from '@shared/base/units/metric'
import { probability } from '@shared/base/units/unitless'
import { expecting, help, quantity } from '@shared/base/yaml/fields'
import { type Fault, refuseGiven, requireGiven, section } from '@shared/base/yaml/section'
import type { Mechanism } from '../mechanism'
import type { FlagChances } from '../part'
import { formatGiven, given, lines } from '../rows'
import { type Resistances, type Sensing, sensingOf } from './resistances'

declare module '../part' {
  interface Part {
    sensing?: Sensing
  }
}

/** The share of broken cells that may lie above the reference, although the model reads them all as 0. */
const NEGLIGIBLE = 1e-3
const BAND = 'a low and a high resistance, such as [3.6 kohm, 4.4 kohm]'

const ohms = quantity(resistance, { above: 0, max: '1e6 Mohm' })

function distribution(
  title: string,
  cells: string,
  mean: string,
  sigma: string,
): z.ZodType<Normal | undefined> {
  return section({
    mean: ohms.meta(help('Mean', `The mean resistance of ${cells}.`, mean)),
    sigma: ohms.meta(help('Sigma', 'Its standard deviation from cell to cell.', sigma)),
  })
    .optional()
    .meta(help(title, `The normal distribution of the resistance of ${cells}.`))
}

const keys = {
  pErr: quantity(probability, { min: 0, max: 1 })
    .optional()
    .meta(help('P_err', 'The chance that a cell that reads wrong is flagged.', '0.9')),
  pCorr: quantity(probability, { min: 0, below: 1 })
    .optional()
    .meta(help('P_corr', 'The chance that a cell that reads right is flagged.', '0.001')),
  parallel: distribution('Parallel state', 'cells that hold 0', '3 kohm', '150 ohm'),
  antiparallel: distribution('Antiparallel state', 'cells that hold 1', '6 kohm', '300 ohm'),
  broken: distribution('Broken barrier', 'broken cells', '1 kohm', '300 ohm'),
  reference: ohms.optional().meta(help('Reference', 'A cell below this resistance reads 0.', '4 kohm')),
  brokenBelow: ohms
    .optional()
    .meta(help('Broken below', 'A cell below this resistance is flagged.', '2 kohm')),
  doubtful: z
    .array(ohms, expecting(BAND))
    .refine((band) => band.length === 2 && band[0] < band[1], `Expected ${BAND}.`)
    .optional()
    .meta(help('Doubtful band', 'A cell between these two resistances is flagged.', '[3.6 kohm, 4.4 kohm]')),
}

const NEEDED = ['parallel', 'antiparallel', 'reference'] as const
const LEVELS = [...NEEDED, 'broken', 'brokenBelow', 'doubtful'] as const
const EITHER = 'Give "pErr" and "pCorr", or "parallel", "antiparallel" and "reference".'

const sensing = section(keys, [
  {
    reads: [],
    problem: (given) =>
      given.pErr === undefined && given.pCorr === undefined
        ? requireGiven(given, NEEDED, EITHER)
        : [
            ...requireGiven(given, ['pErr', 'pCorr'], EITHER),
            ...refuseGiven(given, LEVELS, 'Give chances or resistances, not both.'),
          ],
  },
  { reads: [...LEVELS], problem: (given) => !!given.reference && misplacedLevels(given as Resistances) },
])
  .optional()
  .meta(
    help('Sensing', 'How cells are flagged as erased for the decoder: by two chances, or by resistances.'),
  )

export const mechanism: Mechanism<{ sensing?: z.output<typeof sensing>; breakdown?: object }> = {
  order: 90,
  keys: { sensing },
  statedBy: [],
  failsAnyway: ({ sensing }) => !!sensing?.reference,
  rules: [
    {
      reads: ['sensing', 'breakdown'],
      blames: 'sensing.broken',
      problem({ sensing, breakdown }) {
        if (!sensing?.reference || !!sensing.broken === !!breakdown) return false
        return breakdown
          ? 'This key is missing. The part has "breakdown", so sensing needs the resistance of broken cells.'
          : 'No cell breaks. Expected "breakdown" in the part too.'
      },
    },
  ],
  complete: ({ sensing }) => ({ sensing: sensing && complete(sensing) }),
  field: 'sensing',
  scrubCanHarm: false,
  rows: ({ sensing }) => [['Erasure flags', sensing && describe(sensing)]],
  assumptions: () => [
    'An erasure flag is drawn once for each cell and state, not anew at each read. Only a code that decodes erasures uses the flags.',
  ],
  inputs: () => [{ key: 'sensing.pCorr', title: 'False erasure flags' }],
}

function complete({ pErr, pCorr, ...levels }: NonNullable<z.output<typeof sensing>>): Sensing {
  return pErr === undefined ? sensingOf(levels as Resistances) : { wrong: pErr, right: pCorr! }
}

function misplacedLevels({
  parallel,
  antiparallel,
  broken,
  reference,
  brokenBelow = 0,
  doubtful,
}: Resistances): Fault[] {
  const at = (key: string, message: string): Fault[] => [{ key, message }]
  if (antiparallel.mean <= parallel.mean)
    return at('antiparallel.mean', 'Expected more than the mean of the parallel state.')
  if (reference <= parallel.mean || reference >= antiparallel.mean)
    return at('reference', 'Expected a resistance between the means of the two states.')
  if (brokenBelow >= parallel.mean)
    return at('brokenBelow', 'This would flag most cells that hold 0. Expected less than their mean.')
  if (doubtful && (doubtful[0] <= parallel.mean || doubtful[1] >= antiparallel.mean))
    return at('doubtful', 'Expected a band between the means of the two states.')
  if (broken && shareBetween(broken, reference, Infinity) > NEGLIGIBLE) {
    return at(
      'broken',
      `The model reads every broken cell as 0, so at most ${100 * NEGLIGIBLE} % of them may lie above the reference.`,
    )
  }
  return []
}

function describe({ broken, misread = [], ...usual }: Sensing): string {
  const chances = ({ wrong, right }: FlagChances): string =>
    `flagged with chance ${formatProbability(wrong, given)} if it reads wrong, and ${formatProbability(right, given)} if right`
  return lines(
    `A cell is ${chances(usual)}`,
    broken && `A broken cell is ${chances(broken)}`,
    ...misread.map(
      ({ reads, share, flagged }) =>
        `A share of ${formatGiven(share)} of cells always reads ${reads}; each is ${chances(flagged)}`,
    ),
  )
}
