import { mass, power } from '@shared/base/units/metric'
import { size } from '@shared/base/units/size'
import { plainNumber } from '@shared/base/units/unitless'
import { help, quantity } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'

const MOST = LIMITS.cost.toExponential()

export const cost = section(
  {
    per: quantity(size, { min: '1 bit', max: `${MOST} bit` }).meta(
      help('Per', 'The amount of memory that these figures are for.', '16 Mbit'),
    ),
    price: quantity(plainNumber, { min: 0, max: MOST })
      .optional()
      .meta(help('Price', 'A number, in the same currency for all parts.', '12')),
    power: quantity(power, { min: 0, max: `${MOST} W` })
      .optional()
      .meta(help('Power', 'What that amount draws.', '50 mW')),
    mass: quantity(mass, { min: 0, max: `${MOST} g` })
      .optional()
      .meta(help('Mass', 'What that amount weighs.', '1 g')),
  },
  [
    {
      reads: [],
      problem: ({ price, power, mass }) =>
        (price ?? power ?? mass) === undefined && 'Expected a price, a power or a mass.',
    },
  ],
)
  .transform(({ per, ...figures }) => ({ bits: per, ...figures }))
  .optional()
  .meta(help('Cost', 'The price, power and mass of the part.'))
