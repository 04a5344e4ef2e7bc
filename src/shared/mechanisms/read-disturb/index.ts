import { z } from 'zod'
import { time } from '@shared/base/units/time'
import { probability } from '@shared/base/units/unitless'
import { expecting, help, quantity } from '@shared/base/yaml/fields'
import { section, type Values } from '@shared/base/yaml/section'
import type { Mechanism } from '../mechanism'
import { switchingRate, type WrittenRetention } from '../retention'
import { formatGiven } from '../rows'

declare module '../part' {
  interface Part {
    /** The chance that one read by the workload flips a cell. Below 0.5. */
    readDisturb?: number
  }
}

const chance = quantity(probability, { min: 0, below: 0.5 })

const readPulse = section({
  pulse: quantity(time, { above: 0, max: '1 s' }).meta(
    help('Pulse', 'How long the read current flows.', '10 ns'),
  ),
  currentRatio: quantity(probability, { min: 0, below: 1 }).meta(
    help('Current ratio', 'The read current over the critical switching current.', '0.2'),
  ),
})

const keys = {
  readDisturb: z
    .union([chance, readPulse], expecting('a probability, or "{pulse: 10 ns, currentRatio: 0.2}"'))
    .optional()
    .meta(
      help(
        'Read disturb',
        "The chance that one of the workload's reads flips a cell, or the read pulse that gives it.",
        '1e-12',
      ),
    ),
}

export const mechanism: Mechanism<Values<typeof keys> & WrittenRetention> = {
  order: 60,
  inputOrder: 12,
  keys,
  statedBy: ['readDisturb'],
  rules: [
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
  ],
  complete: ({ readDisturb, thermalStability }) => ({
    readDisturb:
      typeof readDisturb === 'object' ? disturbChance(thermalStability!, readDisturb) : readDisturb,
  }),
  field: 'readDisturb',
  scrubCanHarm: false,
  rows: ({ readDisturb }) => [
    ['Read disturb', readDisturb && `${formatGiven(readDisturb)} per bit and read`],
  ],
  assumptions: () => [
    "Only the workload's reads disturb cells: what a scrub's read disturbs, its write mends.",
  ],
  inputs: ({ readDisturb }) =>
    readDisturb
      ? [
          {
            key: 'readDisturb',
            title: 'Read disturb',
            settings: (factor) => ({ readDisturb: [readDisturb * factor] }),
          },
        ]
      : [],
}

/** The chance that one read pulse switches a cell: 1 − exp(−pulse × rate). */
function disturbChance(stability: number, read: { pulse: number; currentRatio: number }): number {
  return -Math.expm1(-read.pulse * switchingRate(stability, read.currentRatio))
}
