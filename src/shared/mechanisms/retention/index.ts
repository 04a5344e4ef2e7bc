import { plainNumber } from '@shared/base/units/unitless'
import { cellRate, help, quantity } from '@shared/base/yaml/fields'
import { refuseGiven, type Values } from '@shared/base/yaml/section'
import { type Mechanism, type PartSettings, statesAny } from '../mechanism'
import { perBitDay } from '../rows'

declare module '../part' {
  interface Part {
    /** Flips that come by themselves, whatever the environment. */
    retentionRate?: number
  }
}

/** τ, the time between two attempts of a free layer to switch: 1 ns, in hours. */
const ATTEMPT_TIME = 1e-9 / 3600

const keys = {
  retentionRate: cellRate
    .optional()
    .meta(
      help('Retention rate', 'How often a cell flips by itself, whatever the environment.', '1e-9 /bit/day'),
    ),
  // Below 21, cells would flip more than once a second.
  thermalStability: quantity(plainNumber, { min: 21, max: 200 })
    .optional()
    .meta(
      help(
        'Thermal stability',
        'The Δ of an MRAM cell, which gives the retention rate exp(−Δ) per nanosecond.',
        '60',
      ),
    ),
}

export type WrittenRetention = Values<typeof keys>

export const mechanism: Mechanism<WrittenRetention> = {
  order: 50,
  inputOrder: 11,
  keys,
  statedBy: ['retentionRate', 'thermalStability'],
  rules: [
    {
      reads: [],
      problem: (part) =>
        statesAny(part, ['retentionRate']) &&
        refuseGiven(part, ['thermalStability'], 'Give "retentionRate" or "thermalStability", not both.'),
    },
  ],
  complete: ({ retentionRate, thermalStability }) => ({
    retentionRate: thermalStability ? switchingRate(thermalStability) : retentionRate,
  }),
  field: 'retentionRate',
  scrubCanHarm: false,
  rows: ({ retentionRate }) => [['Retention flips', retentionRate && perBitDay(retentionRate)]],
  assumptions: () => [
    'Retention flips come independently in each cell, and stay until the word is rewritten.',
  ],
  inputs: ({ retentionRate, readDisturb }, writtenAt) => {
    if (!retentionRate) return []
    // Δ sets read disturb too, so that is written out as a number, to hold while this moves.
    const held: PartSettings =
      writtenAt('thermalStability') === undefined
        ? {}
        : { thermalStability: null, ...(readDisturb !== undefined && { readDisturb: [readDisturb] }) }
    const settings = (factor: number): PartSettings => ({
      retentionRate: [24 * (retentionRate * factor), '/bit/day'],
      ...held,
    })
    return [{ key: 'retentionRate', title: 'Retention rate', settings }]
  },
}

/** The Néel–Arrhenius law under a current I, per hour: exp(−Δ·(1 − I/I_c)) / τ. */
export function switchingRate(stability: number, currentRatio = 0): number {
  return Math.exp(-stability * (1 - currentRatio)) / ATTEMPT_TIME
}
