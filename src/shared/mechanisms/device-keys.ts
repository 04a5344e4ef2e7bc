import type { z } from 'zod'
import { ratePerDevice } from '@shared/base/units/rate'
import { help, positiveTime, quantity } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import { DRAM_MODES, type Part } from './part'

const rate = quantity(ratePerDevice, { min: 0, max: LIMITS.highestDeviceRate })

const rates = section({
  transient: rate
    .prefault('0 FIT')
    .meta(help('Transient', 'Faults per device that a rewrite mends. None by default.', '1.4 FIT')),
  permanent: rate
    .prefault('0 FIT')
    .meta(help('Permanent', 'Faults per device that last. None by default.', '5.6 FIT')),
})

const modes = DRAM_MODES.map((mode) => {
  const title = mode[0].toUpperCase() + mode.slice(1)
  return [mode, rates.optional().meta(help(title, `Faults that take one ${mode}.`))] as const
})

const faultRates: z.ZodType<Part['faultRates']> = section(Object.fromEntries(modes), [
  {
    reads: [],
    problem: (given) =>
      Object.keys(given).length === 0 && `Expected at least one of ${DRAM_MODES.join(', ')}.`,
  },
])

const interrupts = section({
  rate: rate.meta(help('Rate', 'Interrupts per device.', '1e-3 /day')),
  recovery: positiveTime.meta(help('Recovery', 'How long the device is out.', '10 s')),
})

/** The keys of a part for faults of a whole DRAM device, or of a region of one. */
export const deviceKeys = {
  faultRates: faultRates
    .optional()
    .meta(help('Fault rates', 'The faults of one DRAM device, by how much they take.')),
  interrupts: interrupts
    .optional()
    .meta(
      help('Functional interrupts', 'A DRAM device returns garbage until it recovers, and keeps its data.'),
    ),
}
