import { probability } from '@shared/base/units/unitless'
import { help, quantity } from '@shared/base/yaml/fields'
import type { Mechanism } from '../mechanism'
import { formatGiven } from '../rows'

declare module '../part' {
  interface Part {
    /** The chance that one write leaves a cell wrong. Below 0.5. */
    writeErrorRate?: number
  }
}

export const mechanism: Mechanism = {
  order: 70,
  keys: {
    writeErrorRate: quantity(probability, { min: 0, below: 0.5 })
      .optional()
      .meta(help('Write error rate', 'The chance that one write leaves a cell wrong.', '1e-9')),
  },
  statedBy: ['writeErrorRate'],
  field: 'writeErrorRate',
  // A scrub's write brings errors.
  scrubCanHarm: true,
  rows: ({ writeErrorRate }) => [
    ['Write errors', writeErrorRate && `${formatGiven(writeErrorRate)} per bit and write`],
  ],
  assumptions: () => [
    'Write errors come with the first write, every scrub that writes, and every write of the workload.',
  ],
  inputs: () => [{ key: 'writeErrorRate', title: 'Write error rate' }],
}
