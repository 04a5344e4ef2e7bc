import { ratePerDevice } from '@shared/base/units/rate'
import { help, quantity } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import type { Mechanism } from '../mechanism'
import { formatGiven, lines } from '../rows'
import { DRAM_MODES, type DramMode } from './modes'

declare module '../part' {
  interface Part {
    /** Per DRAM device. */
    faultRates?: Partial<Record<DramMode, { transient: number; permanent: number }>>
  }
}

export const deviceRate = quantity(ratePerDevice, { min: 0, max: LIMITS.highestDeviceRate })

const rates = section({
  transient: deviceRate
    .prefault('0 FIT')
    .meta(help('Transient', 'Faults per device that a rewrite mends. None by default.', '1.4 FIT')),
  permanent: deviceRate
    .prefault('0 FIT')
    .meta(help('Permanent', 'Faults per device that last. None by default.', '5.6 FIT')),
})

const modes = DRAM_MODES.map((mode) => {
  const title = mode[0].toUpperCase() + mode.slice(1)
  return [mode, rates.optional().meta(help(title, `Faults that take one ${mode}.`))] as const
})

const faultRates = section(Object.fromEntries(modes), [
  {
    reads: [],
    problem: (given) =>
      Object.keys(given).length === 0 && `Expected at least one of ${DRAM_MODES.join(', ')}.`,
  },
])

export const mechanism: Mechanism = {
  order: 100,
  keys: {
    faultRates: faultRates
      .optional()
      .meta(help('Fault rates', 'The faults of one DRAM device, by how much they take.')),
  },
  statedBy: ['faultRates'],
  needsDram: true,
  field: 'faultRates',
  scrubCanHarm: false,
  rows: ({ faultRates = {} }) => [
    ['Faults per device', lines(...DRAM_MODES.map((mode) => describe(mode, faultRates[mode])))],
  ],
  assumptions: () => [
    'Device faults arrive independently, at constant rates. A fault gives its bits a random error in every word that it covers: until the word is rewritten if it is transient, and for good if not. No device is replaced.',
  ],
  inputs: () =>
    DRAM_MODES.map((mode) => {
      const key = `faultRates.${mode}`
      return { key, title: `Rate of ${mode} faults`, quantities: [`${key}.transient`, `${key}.permanent`] }
    }),
}

function describe(mode: DramMode, rates?: { transient: number; permanent: number }): string | undefined {
  const fit = (perHour: number): string => `${formatGiven(perHour * 1e9)} FIT`
  return rates && `${mode}: ${fit(rates.transient)} transient, ${fit(rates.permanent)} permanent`
}
