import { refuseGiven, type Rule } from '@shared/base/yaml/section'
import { disturbChance } from '@shared/mechanisms/thermal'
import type { WrittenPart } from './part'

type Key = keyof WrittenPart

/** The keys that give a part upsets. */
export const UPSET_KEYS: Key[] = ['upsetRate', 'crossSection', 'ions', 'protons']

const MECHANISM_KEYS: Key[] = [
  ...UPSET_KEYS,
  'stuckRate',
  'intermittent',
  'breakdown',
  'retentionRate',
  'thermalStability',
  'readDisturb',
  'writeErrorRate',
  'faultRates',
  'interrupts',
]

export function statesAny(part: WrittenPart, keys: Key[]): boolean {
  return keys.some((key) => part[key] !== undefined)
}

/** A part must fail somehow, and no key of it may be without effect. */
export const mechanismRules: Rule<WrittenPart>[] = [
  {
    reads: [],
    problem: (part) =>
      statesAny(part, ['upsetRate']) &&
      refuseGiven(part, ['crossSection'], 'Give "upsetRate" or "crossSection", not both.'),
  },
  {
    reads: [...MECHANISM_KEYS, 'sensing'],
    problem: (part) =>
      !statesAny(part, MECHANISM_KEYS) && !part.sensing?.reference
        ? `The part has no way to fail. Expected at least one of ${MECHANISM_KEYS.join(', ')}.`
        : !statesAny(part, UPSET_KEYS) &&
          refuseGiven(
            part,
            ['clusters', 'upsetDirection'],
            'This key describes upsets, and the part has none. Expected "upsetRate" too.',
          ),
  },
  {
    reads: [],
    problem: (part) =>
      statesAny(part, ['retentionRate']) &&
      refuseGiven(part, ['thermalStability'], 'Give "retentionRate" or "thermalStability", not both.'),
  },
  {
    reads: ['readDisturb', 'thermalStability'],
    blames: 'readDisturb',
    problem({ readDisturb, thermalStability }) {
      if (typeof readDisturb !== 'object') return false
      if (!thermalStability) return 'A read pulse needs the "thermalStability" of the part.'
      return (
        disturbChance(thermalStability, readDisturb) >= 0.5 &&
        'Such a read flips most cells. Expected a shorter pulse or a lower current.'
      )
    },
  },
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
]
