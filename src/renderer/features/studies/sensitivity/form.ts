import { plainNumber } from '@shared/base/units/unitless'
import type { Sensitivity } from '@shared/studies/sensitivity/schema'
import { optionalAmount, writeAmount } from '@renderer/forms/field-reader'
import { type StudyForm, unlessEmpty } from '../form'

export const form: StudyForm<Sensitivity, { factor: string; keys: string[] }> = {
  kind: 'sensitivity',
  title: 'Sensitivity',
  order: 4,
  blank: () => ({ factor: '', keys: [] }),
  fill: ({ factor, keys = [] }) => ({ factor: writeAmount(factor, plainNumber), keys: [...keys] }),
  build: ({ factor, keys }, scenario, read) => ({
    kind: 'sensitivity',
    scenario,
    factor: read('factor', () => optionalAmount(factor, plainNumber, 1)),
    keys: unlessEmpty(keys),
  }),
}
