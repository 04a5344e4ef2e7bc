import { cellRate, help } from '@shared/base/yaml/fields'
import type { Mechanism } from '../mechanism'
import { perBitDay } from '../rows'

declare module '../part' {
  interface Part {
    stuckRate?: number
  }
}

export const mechanism: Mechanism = {
  order: 20,
  keys: {
    stuckRate: cellRate
      .optional()
      .meta(help('Stuck rate', 'How often a cell sticks for good.', '1e-13 /bit/day')),
  },
  statedBy: ['stuckRate'],
  field: 'stuckRate',
  scrubCanHarm: false,
  rows: ({ stuckRate }) => [['Stuck cells', stuckRate && perBitDay(stuckRate)]],
  assumptions: () => ['A stuck cell takes a random value for good, so it is wrong for half of all data.'],
  inputs: () => [{ key: 'stuckRate', title: 'Stuck rate' }],
}
