import type { Dimension } from '@shared/base/units/quantity'
import { size } from '@shared/base/units/size'

/** The size of a tested device. A bare number counts bits. */
export const bitCount: Dimension = {
  expected: 'a number of bits, or a size such as "4 Mbit"',
  convert: (value, unit) => (unit ? size.convert(value, unit) : value),
}
