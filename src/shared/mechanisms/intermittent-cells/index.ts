import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { formatDuration } from '@shared/base/numbers/format'
import { count } from '@shared/base/units/unitless'
import { cellRate, expecting, help, list, positiveTime, quantity, scalar } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { type Fault, section, type Values } from '@shared/base/yaml/section'
import type { Mechanism, Placement } from '../mechanism'
import { given, perBitDay } from '../rows'

declare module '../part' {
  interface Part {
    intermittent?: Intermittent
  }
}

/** Episodes during which a cell reads wrong, whatever is written. */
interface Intermittent {
  /** The codeword bits, ascending, at which episodes start. */
  bits: number[]
  /** Episodes per cell of those bits. */
  rate: number
  duration: number
  /** How many consecutive codeword bits an episode takes, as far as they are among `bits`. */
  burst: number
}

const SPAN = 'a bit or a range of bits, such as 5 or 0..3'

const span = scalar(SPAN, (written) => {
  const match = /^(\d{1,9})(?: ?(?:\.\.|[-–]) ?(\d{1,9}))?$/.exec(written)
  if (!match) throw new InputError(`Expected ${SPAN}, or a list such as [0..3, 8].`)
  const ends = [Number(match[1]), Number(match[2] ?? match[1])]
  return { first: Math.min(...ends), last: Math.max(...ends) }
})

const keys = {
  intermittent: section({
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
    rate: cellRate.meta(
      help('Rate', 'How often an episode starts at a cell of those bits.', '1e-6 /bit/day'),
    ),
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
    .meta(help('Intermittent cells', 'Episodes during which a cell reads wrong, whatever is written.')),
}

type Written = NonNullable<Values<typeof keys>['intermittent']>

export const mechanism: Mechanism<Values<typeof keys>> = {
  order: 30,
  keys,
  statedBy: ['intermittent'],
  misfits: ({ intermittent }, placement) => (intermittent ? strayBits(intermittent, placement) : []),
  complete: ({ intermittent }, { codec }) => ({
    intermittent: intermittent && complete(intermittent, codec.n),
  }),
  field: 'intermittent',
  // A scrub's read finds an error that would have passed unseen.
  scrubCanHarm: true,
  rows: ({ intermittent }) => [['Intermittent cells', intermittent && describe(intermittent)]],
  assumptions: () => ['An intermittent cell reads wrong for the whole of its episode, whatever is written.'],
  inputs: () => [
    { key: 'intermittent.rate', title: 'Intermittent rate' },
    { key: 'intermittent.duration', title: 'Length of an intermittent episode' },
  ],
}

function complete({ bits, ...keys }: Written, n: number): Intermittent {
  return {
    bits: range(n).filter((bit) => bits?.some(({ first, last }) => first <= bit && bit <= last) ?? true),
    ...keys,
  }
}

function strayBits(written: Written, { key: owner, codec, split }: Placement): Fault[] {
  const at = (key: string, message: string): Fault[] => [{ key: `intermittent.${key}`, message }]
  const beyond = written.bits?.find(({ last }) => last >= codec.n)
  if (beyond)
    return at('bits', `The codeword has no bit ${beyond.last}. Expected bits from 0 to ${codec.n - 1}.`)

  const { bits, burst } = complete(written, codec.n)
  const data = new Set(codec.dataPositions)
  const stray = split && written.bits ? bits.find((bit) => data.has(bit) !== (owner === 'part')) : undefined
  if (stray !== undefined)
    return at(
      'bits',
      `Bit ${stray} is a ${data.has(stray) ? 'data' : 'check'} bit, so it lies in the other part.`,
    )
  const fits = bits.some((bit, index) => bits[index + burst - 1] === bit + burst - 1)
  return fits
    ? []
    : at('burst', `No ${burst} of the bits are consecutive. Expected a shorter burst, or more bits.`)
}

function describe({ bits, rate, duration, burst }: Intermittent): string {
  const reach = burst > 1 ? ` and taking up to ${burst} consecutive bits` : ''
  return `${perBitDay(rate)} at bit positions ${ranges(bits)}, each lasting ${formatDuration(duration, given)}${reach}`
}

/** Ascending numbers as "0–3, 8". */
function ranges(numbers: number[]): string {
  const firsts = numbers.filter((number, index) => numbers[index - 1] !== number - 1)
  const lasts = numbers.filter((number, index) => numbers[index + 1] !== number + 1)
  return firsts
    .map((first, index) => (first === lasts[index] ? first : `${first}–${lasts[index]}`))
    .join(', ')
}
