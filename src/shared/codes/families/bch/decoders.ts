import type { GaloisField } from '@shared/base/math/galois-field'
import { ChienLocator } from './chien-locator'
import { BerlekampMasseyLocator, type Locator } from './locator'
import { SearchlessLocator } from './searchless-locator'
import { StepLocator } from './step-locator'

/** The one decoder that takes any t. The others take t = 2. */
export const GENERAL_DECODER = 'berlekamp-massey'
export const DECODERS = [GENERAL_DECODER, 'searchless', 'step', 'chien'] as const
export type Decoder = (typeof DECODERS)[number]

const DOUBLE_ERROR_LOCATORS = { searchless: SearchlessLocator, step: StepLocator, chien: ChienLocator }

export function createLocator(decoder: Decoder, field: GaloisField, length: number, t: number): Locator {
  if (decoder === GENERAL_DECODER) return new BerlekampMasseyLocator(field, length, t)
  if (t !== 2) throw new RangeError(`The ${decoder} decoder needs t = 2, not ${t}.`)
  return new DOUBLE_ERROR_LOCATORS[decoder](field, length)
}
