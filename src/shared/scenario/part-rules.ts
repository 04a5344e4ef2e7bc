import { type Fault, refuseGiven, type Rule } from '@shared/base/yaml/section'
import { completeIntermittent } from '@shared/mechanisms/intermittent'
import { statesAny, UPSET_KEYS } from './mechanism-rules'
import type { WrittenPart } from './part'
import type { WrittenScenario } from './schema'

type PartKey = 'part' | 'checkPart'

/** The parts must suit the memory and the code. */
export const partRules: Rule<WrittenScenario>[] = [
  {
    reads: ['memory', 'code', 'checkPart'],
    blames: 'checkPart',
    problem({ memory, code: { codec, family }, checkPart }) {
      if (!checkPart) return false
      if (memory.technology === 'dram')
        return 'All devices of a DRAM module are of one part. Leave this key out.'
      if (codec.n === codec.k) return `The code ${family} has no check bits for this part to hold.`
      return (
        codec.scrambled &&
        `The code ${family} mixes data and check bits, so they cannot lie in different parts.`
      )
    },
  },
  {
    reads: ['part', 'checkPart', 'environment'],
    problem({ part, checkPart, environment = {} }) {
      if ([part, checkPart].some((any) => any && statesAny(any, [...UPSET_KEYS, 'interrupts']))) return false
      const message =
        'A factor acts on upsets and functional interrupts, and the part has neither. Expected factors of 1.'
      return (['phases', 'cycle', 'events'] as const)
        .filter((key) => environment[key]?.some(({ factor }) => factor !== 1))
        .map((key) => ({ key: `environment.${key}`, message }))
    },
  },
  ...(['part', 'checkPart'] as const).flatMap((key) => [
    ofPart(key, ['memory'], (part, { memory }) =>
      memory.technology === 'dram'
        ? []
        : refuseGiven(part, ['faultRates', 'interrupts'], 'This key needs "technology: dram" in the memory.'),
    ),
    ofPart(key, ['code'], (part, scenario) => strayBits(part, scenario, key)),
  ]),
]

function ofPart(
  key: PartKey,
  reads: (keyof WrittenScenario)[],
  problem: (part: WrittenPart, scenario: WrittenScenario) => Fault[],
): Rule<WrittenScenario> {
  return {
    reads: [key, ...reads],
    problem(scenario) {
      const part = scenario[key]
      return part && problem(part, scenario).map((fault) => ({ ...fault, key: `${key}.${fault.key}` }))
    },
  }
}

function strayBits(
  { intermittent }: WrittenPart,
  { code: { codec }, checkPart }: WrittenScenario,
  owner: PartKey,
): Fault[] {
  if (!intermittent) return []
  const key = 'intermittent.bits'
  const beyond = intermittent.bits?.find(({ last }) => last >= codec.n)
  if (beyond)
    return [
      { key, message: `The codeword has no bit ${beyond.last}. Expected bits from 0 to ${codec.n - 1}.` },
    ]

  const { bits, burst } = completeIntermittent(intermittent, codec.n)
  const data = new Set(codec.dataPositions)
  const stray = checkPart && intermittent.bits && bits.find((bit) => data.has(bit) !== (owner === 'part'))
  if (stray !== undefined)
    return [
      {
        key,
        message: `Bit ${stray} is a ${data.has(stray) ? 'data' : 'check'} bit, so it lies in the other part.`,
      },
    ]
  const fits = bits.some((bit, index) => bits[index + burst - 1] === bit + burst - 1)
  return fits
    ? []
    : [
        {
          key: 'intermittent.burst',
          message: `No ${burst} of the bits are consecutive. Expected a shorter burst, or more bits.`,
        },
      ]
}
